/** A label and what stands beside it. */
export type Row = readonly [label: string, text: string | number];

/** One line of a report. The text starts in column `width`. */
export function row(label: string, text: string | number, width = 12): string {
  return `${label.padEnd(width)}${text}\n`;
}

export function table(rows: readonly Row[], width = 10): string {
  return rows.map(([label, text]) => row(label, text, width)).join('');
}
