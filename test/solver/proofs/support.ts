import { compile } from '../../../src/pipeline/compile.js';
import { writeClauses } from '../../../src/solver/models/dimacs.js';
import { writeDrat } from '../../../src/solver/proofs/drat.js';
import { writeLrat } from '../../../src/solver/proofs/lrat.js';
import type { Proof } from '../../../src/solver/proofs/proof.js';
import type { Lists } from '../../../src/support/lists.js';
import { pigeonholeOffice } from '../support.js';
import { faultInDrat, faultInLrat } from './slow-checker.js';

export const textOf = (lines: Iterable<string>) => [...lines].join('');
export const cnfOf = (formula: Lists) => textOf(writeClauses(0, formula));

/** What the slow checkers find wrong with the two files of a proof. */
export const faultsIn = (cnf: string, proof: Proof) =>
  [faultInDrat(cnf, textOf(writeDrat(proof))), faultInLrat(cnf, textOf(writeLrat(proof)))].filter(Boolean);

/** One pigeon more than holes. */
export const pigeonholeHall = async (holes: number) =>
  compile((await pigeonholeOffice(holes)).provenance.source, { family: 'hall' });
