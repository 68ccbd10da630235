import { SaxesParser } from 'saxes';
import { InputError, LimitError, placed } from '../../../support/errors.js';
import type { Scanner } from '../../scanner.js';

const MAX_DEPTH = 100;
const CHUNK_BYTES = 2 ** 20;
const MAX_ELEMENTS = 1e6;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Follows the events of a document. Names come without their prefix. */
export interface XmlHandler {
  open(name: string, attributes: Attributes, parent: string | undefined, line: number): void;
  addText(text: string): void;
  close(): void;
}

/** A handler's `InputError` gets the place at which the parser stands. */
export function parseXml(scanner: Scanner, handler: XmlHandler): void {
  const { bytes, at: start } = scanner.seek(0);
  // The parser does not see the blank lines before the declaration, where XML allows none.
  const skippedLines = bytes.subarray(0, start).reduce((lines, byte) => lines + Number(byte === 10), 0);
  const parser = new SaxesParser();
  const path: string[] = [];
  parser.on('opentag', ({ name, attributes }) => {
    if (path.length === MAX_DEPTH) throw new LimitError(`nested more than ${MAX_DEPTH} levels deep`);
    const element = name.slice(name.indexOf(':') + 1);
    handler.open(element, attributes, path.at(-1), parser.line + skippedLines);
    path.push(element);
  });
  parser.on('closetag', () => {
    path.pop();
    handler.close();
  });
  parser.on('text', (text) => handler.addText(text));
  parser.on('cdata', (text) => handler.addText(text));
  parser.on('doctype', (doctype) => {
    // Illustrator abbreviates its namespaces so. No other entity is expanded, since those can swell a file.
    for (const [, name, url] of doctype.matchAll(/<!ENTITY (ns_\w+) "([^"&]{0,80})">/g)) parser.ENTITIES[name] = url;
  });
  parser.on('error', (error) => {
    throw new InputError(`bad XML: ${error.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)}`);
  });

  const decoder = new TextDecoder();
  try {
    for (let at = start; at < bytes.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
    }
    parser.close();
  } catch (error) {
    throw placed(`line ${parser.line + skippedLines}, column ${parser.column}`, error);
  }
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly line: number;
  readonly children: XmlElement[];
  text: string;
}

/** All elements of a document in order, the root first. */
export function parseElements(scanner: Scanner): XmlElement[] {
  const elements: XmlElement[] = [];
  const unclosed: XmlElement[] = [];
  parseXml(scanner, {
    open(name, attributes, _, line) {
      if (elements.length === MAX_ELEMENTS) throw new LimitError(`more than the limit of ${MAX_ELEMENTS} elements`);
      const element = { name, attributes, line, children: [], text: '' };
      unclosed.at(-1)?.children.push(element);
      unclosed.push(element);
      elements.push(element);
    },
    addText(text) {
      if (unclosed.length > 0) unclosed.at(-1)!.text += text;
    },
    close: () => void unclosed.pop(),
  });
  return elements;
}
