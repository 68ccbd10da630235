// The line that `gadgets` and `search` print about one gadget.
import { describePorts, type CertifiedGadget } from '../../certify/certify.js';
import { counted } from '../../support/counted.js';

export function gadgetLine({ file, shape, vertices, faults }: CertifiedGadget): string {
  const rows = shape.states.map((state) => describePorts(shape, state.covers));
  const finding = file.table ? `covers ${rows.join(' or ') || 'nothing'}` : counted(rows.length, 'corridor guard set');
  return verdictLine(faults.length === 0, shape.name, vertices, finding);
}

export function verdictLine(certified: boolean, name: string, vertices: number, finding: string): string {
  return `  ${certified ? 'ok   ' : 'WRONG'} ${name.padEnd(17)} ${String(vertices).padStart(3)} vertices  ${finding}`;
}
