import { JsonScanner, type Fields } from '../json/scanner.js';
import { Scanner } from '../scanner.js';

const HEAD_BYTES = 2 ** 14;
/** The start of a JSON object, or of a comment in front of one. Two braces start a list in Mathematica. */
export const OBJECT = /^(\{(?!\s*\{)|\/\*)/;

/** A file, and as much of its start as it takes to tell its format. */
export class Sample {
  readonly scanner: Scanner;
  readonly json: JsonScanner;
  /** The start of the text, and the start of what follows any comments. */
  readonly head: string;
  readonly content: string;
  /** The words of the first two lines that are neither blank nor comments. A missing line has one empty word. */
  readonly lines: readonly [string[], string[]];
  /** Those of a JSON object, whose syntax has then been checked. Any other text has none. */
  readonly fields: Fields;
  /** The name of the first element if the text is XML; empty if there is none in sight. */
  readonly root?: string;

  constructor(
    bytes: Uint8Array,
    /** The user's word for floor, which marks rows of text. */
    readonly floor?: string,
  ) {
    this.scanner = new Scanner(bytes);
    this.json = new JsonScanner(bytes);
    const probe = new Scanner(bytes).seek(0);
    const ahead = (): string => probe.text(probe.at, probe.at + HEAD_BYTES);
    const nextLine = (): string[] => {
      probe.skipComments();
      const [line] = ahead().split(/[\r\n#]/, 1);
      // A line that is longer than the head says enough, and may be the whole file.
      if (line.length < HEAD_BYTES) probe.skipLine();
      return line.trim().split(/\s+/);
    };
    this.head = ahead();
    probe.skipComments();
    this.content = ahead();
    this.lines = [nextLine(), nextLine()];
    this.fields = OBJECT.test(this.content) ? this.json.document() : new Map();
    if (this.head.startsWith('<')) {
      const markup = this.head.replaceAll(/<!--[^]*?(-->|$)/g, '');
      this.root = /<(?:[\w.-]+:)?([\w.-]+)[\s/>]/.exec(markup)?.[1] ?? '';
    }
  }
}
