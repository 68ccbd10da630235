// results.csv: written for one run, and read from those that it is compared with.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readUtf8 } from '../../files/bytes.js';
import { InputError, option } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import type { Entry } from '../manifest.js';
import { FILES, type Attempt, type RunSettings } from './results.js';

const MAX_BYTES = 2 ** 28;
const MAX_SECONDS = 1e9;
const COLUMNS = 'name status seconds expected verdict variables clauses vertices holes guards solver timeLimit reason';

export interface ResultRow extends Attempt, Readonly<Entry['size']> {
  readonly name: string;
  /** The manifest's status. */
  readonly expected: Entry['status'];
  /**
   * Guards are `'verified'`. A "no" `'agrees'` with the manifest, or is `'unconfirmed'` if that has no status. An answer
   * is `'wrong'` if it contradicts the manifest or fails its check. Without an answer there is no verdict.
   */
  readonly verdict?: 'verified' | 'agrees' | 'unconfirmed' | 'wrong';
}

/** What a plot needs of a row. */
export type Timing = Pick<ResultRow, 'name' | 'status' | 'seconds' | 'verdict'>;

export function rowOf({ name, status: expected, size }: Entry, attempt: Attempt): ResultRow {
  const { status, seconds, guards, reason } = attempt;
  return { name, status, seconds, expected, verdict: verdictOn(attempt, expected), ...size, guards, reason };
}

function verdictOn({ status, wrong }: Attempt, expected: Entry['status']): ResultRow['verdict'] {
  if (status === 'unknown' || status === 'error') return wrong ? 'wrong' : undefined;
  if (expected !== 'unknown' && status !== expected) return 'wrong';
  if (status === 'sat') return 'verified';
  return expected === 'unsat' ? 'agrees' : 'unconfirmed';
}

export function isSolved({ status, verdict }: Timing): boolean {
  return (status === 'sat' || status === 'unsat') && verdict !== 'wrong';
}

export function describeRow({ status, seconds, expected, verdict, reason }: ResultRow): string {
  if (verdict === 'wrong') return `WRONG: ${reason ?? `${status}, but the manifest says ${expected}`}`;
  return `${status}, ${seconds} s${reason ? `: ${reason}` : ''}`;
}

export function writeTable(rows: readonly ResultRow[], { solver = 'bundled', timeLimit }: RunSettings): string {
  const data = rows.map((row) => ({ ...row, solver, timeLimit }));
  return `${Papa.unparse({ fields: COLUMNS.split(' '), data }, { newline: '\n' }).trimEnd()}\n`;
}

export async function readTable(folder: string): Promise<Timing[]> {
  const path = join(folder, FILES.table);
  if (!existsSync(path)) throw new InputError(`${option('compare')}: there is no ${path}`);
  // The table may have been through a spreadsheet.
  const text = (await readUtf8(path, MAX_BYTES)).toString().replaceAll(/\r\n?/g, '\n');
  const tidy = (cell: string): string => cell.trim();
  const { data, errors, meta } = Papa.parse<Record<string, string>>(text, {
    header: true,
    skipEmptyLines: 'greedy',
    transform: tidy,
    transformHeader: (cell) => tidy(cell).toLowerCase(),
  });
  const missing = ['name', 'status', 'seconds'].find((column) => !meta.fields?.includes(column));
  if (missing) throw new InputError(`${path}: there is no column "${missing}"`);
  if (errors.length > 0) throw new InputError(`${path}: row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}`);
  return data.map(({ name, status, seconds, verdict }, index) => {
    const refuse = (wanted: string, found: string): never => {
      throw new InputError(`${path}: row ${index + 1}: expected ${wanted}, but found ${quote(found)}`);
    };
    if (!/^(sat|unsat|unknown|error)$/.test(status)) refuse('the status sat, unsat, unknown or error', status);
    const time = Number(meta.delimiter === ';' ? seconds.replace(',', '.') : seconds);
    if (!/^[\d.]/.test(seconds) || !(time < MAX_SECONDS)) refuse('seconds such as 1.5', seconds);
    return { name, status, seconds: time, verdict } as Timing;
  });
}
