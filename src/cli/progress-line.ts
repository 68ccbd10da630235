const ERASE = '\r\u001B[K';

/** One line on standard error that is redrawn as a run goes on. It appears only on a terminal. */
export class ProgressLine {
  private shown = '';

  /** The seconds since the start of the process stand before the text. */
  show(text: string): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const line = `${Math.floor(performance.now() / 1000)} s: ${text}`;
    if (line !== this.shown) process.stderr.write(ERASE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.shown = line;
  }

  clear(): void {
    if (this.shown) process.stderr.write(ERASE);
    this.shown = '';
  }
}
