import { JsonScanner } from '../json/scanner.js';

/** Puts a list into JSON with each item on the line that it came from, so that a message about it names that line. */
export class LineKeepingJson {
  private items = 0;
  private line = 1;

  constructor(private text: string) {}

  addItem(item: unknown, line: number): void {
    const comma = this.items++ > 0 ? ',' : '';
    this.text += comma + '\n'.repeat(line - this.line) + JSON.stringify(item);
    this.line = line;
  }

  finish(ending: string): JsonScanner {
    return new ScannerWithoutColumns(new TextEncoder().encode(this.text + ending));
  }
}

class ScannerWithoutColumns extends JsonScanner {
  override place(): string {
    return super.place().replace(/,.*/, '');
  }
}
