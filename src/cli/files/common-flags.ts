// The flags that name files mean the same in every command, so they are checked here, once, before any command runs.
import { gadgetFilesAt } from '../../files/folder.js';
import { willRead, willWrite, willWriteInto } from './claims.js';
import { checkEnding, formatOf } from './endings.js';

export interface CommonFlags {
  /** The words that name the command. */
  readonly _: readonly (string | number)[];
  readonly gadgets?: string;
  readonly solution?: string;
  readonly output?: string;
  readonly out?: string;
  readonly proof?: string;
  readonly format?: string;
  json?: boolean;
}

/** Also turns on `--json` if the name of the output asks for it. */
export function claimCommonFiles(flags: CommonFlags): void {
  const { gadgets, solution, output = '-', out, proof, format } = flags;
  const command = flags._.join(' ');
  const writesProof = ['solve', 'check'].includes(command) && proof !== undefined && proof !== '-';
  if (gadgets !== undefined) willRead(...gadgetFilesAt(gadgets));
  willRead(solution);
  if (writesProof) willWrite('--proof', proof);
  else willRead(proof);
  willWrite('-o', output);
  willWriteInto('--out', out);

  checkEnding(command, output, format);
  if (writesProof) checkEnding(`${command} --proof`, proof);
  if (formatOf(output) === 'json') flags.json ??= true;
}
