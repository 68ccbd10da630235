// Files that people give for a polygon although they are none, or none that is read.
import { InputError } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import { otherProblem } from '../other-problems.js';
import { formatNames } from './formats.js';
import { OBJECT, type Sample } from './sample.js';

const FORMULA =
  'this looks like a DIMACS formula, not a polygon; "dagp check" decides it, and "dagp compile" makes a polygon of it';
const CLAUSE = /^(-?[1-9]\d*\s+)*0$/;

/** Most of these have lines of numbers, and so would pass for a table of points. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, 'a PDF file (Ipe can save its own as XML)'],
  [/^%!PS/, 'a PostScript file'],
  [/^(0\s+SECTION\s|999\s+[A-Za-z])/, 'a DXF drawing'],
  [/^(C?OFF|ply|solid)\s|^v( +[-\d.e]+){3}\s*$/, 'a mesh'],
  [/^(\\documentclass|\\begin\{tikzpicture)/, 'a LaTeX file'],
  [/^0[01]0000000[36][\dA-F]{16}/i, 'well-known binary (WKB)'],
  [/^version 1(\.0)?\s+\d+\s+\S+\.map\s/, 'a Moving AI scenario, which names its .map file'],
];

/** Refuses what is known to be something else, before a format with no mark of its own can claim it. */
export function refuseStranger(sample: Sample): void {
  const { head, content, fields, root, scanner } = sample;
  if (head.startsWith('```')) throw scanner.expected('a polygon');
  if (/^\s*p\s+w?cnf\b/im.test(head)) throw new InputError(FORMULA);
  if (fields.has('guards')) throw new InputError('this is a solution, not a polygon');
  if (fields.has('family')) throw new InputError('this is a gadget, not a polygon; "dagp gadgets" certifies it');
  if (root !== undefined) throw unknown(`XML with the root element ${quote(root)}`);
  if (OBJECT.test(content)) {
    throw unknown(`JSON without the field "outer", "outer_boundary", "region_boundary" or "type"`);
  }
  const signature = SIGNATURES.find(([pattern]) => pattern.test(head.slice(0, 200)));
  const what = signature?.[1] ?? otherProblem(head);
  if (what) throw unknown(what);
}

/** Clauses with no header may also be points at height 0, so they are recognised only once they are no polygon. */
export function refuseClauses(sample: Sample): void {
  if (isClauses(sample)) throw new InputError(FORMULA);
}

/** Whether every line is a clause or a comment. The last one may be cut off. */
export function isClauses({ head }: Sample): boolean {
  const lines = head.split(/[\r\n]/).filter((line) => !/^\s*(c\b|%|$)/.test(line));
  const whole = lines.length > 100 ? lines.slice(0, -1) : lines;
  return whole.length > 0 && whole.every((line) => CLAUSE.test(line.trim()));
}

export function unknownText({ head }: Sample): InputError {
  return unknown(`text that starts with ${quote(head.split(/[\r\n]/, 1)[0])}`);
}

function unknown(what: string): InputError {
  return new InputError(`this looks like ${what}; the polygon formats that are read are ${formatNames()}`);
}
