import { SaxesParser } from 'saxes';
import { InputError, LimitError, placed } from '../../../support/errors.js';
import type { Scanner } from '../../scanner.js';

const MAX_DEPTH = 100;
const CHUNK_BYTES = 2 ** 20;
const MAX_ELEMENTS = 1e6;
const MAX_ENTITY_BYTES = 50e6;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Follows the events of a document. An element's prefix comes apart from its name. */
export interface XmlHandler {
  open(name: string, attributes: Attributes, parent: string | undefined, line: number, prefix: string): void;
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
    const colon = name.indexOf(':');
    const element = name.slice(colon + 1);
    handler.open(element, attributes, path.at(-1), parser.line + skippedLines, name.slice(0, Math.max(colon, 0)));
    path.push(element);
  });
  parser.on('closetag', () => {
    path.pop();
    handler.close();
  });
  parser.on('text', (text) => handler.addText(text));
  parser.on('cdata', (text) => handler.addText(text));
  parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
  parser.on('processinginstruction', ({ target }) => {
    if (target === 'xml-stylesheet') throw new InputError('a style sheet in another file (xml-stylesheet) is not read');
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

/** Illustrator abbreviates namespaces and styles so. An entity with markup or other entities in it stays undefined. */
function declareEntities(doctype: string, entities: Record<string, string>): void {
  if (/<!ATTLIST\s+\S+\s+(?!xmlns|\s)/.test(doctype)) throw new InputError('default attributes (ATTLIST) are not read');
  let expanded = 0;
  for (const [, name, quoted] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+("[^"&<]*"|'[^'&<]*')\s*>/g)) {
    const get = (): string => {
      expanded += quoted.length;
      if (expanded <= MAX_ENTITY_BYTES) return quoted.slice(1, -1);
      throw new LimitError(`the entities expand to more than the limit of ${MAX_ENTITY_BYTES / 1e6} MB`);
    };
    if (!Object.hasOwn(entities, name)) Object.defineProperty(entities, name, { get });
  }
}

export interface XmlElement {
  readonly name: string;
  readonly prefix: string;
  readonly attributes: Attributes;
  readonly line: number;
  readonly parent?: XmlElement;
  readonly children: XmlElement[];
  text: string;
}

/** The namespace that a prefix stands for at an element, if one is declared. The empty prefix is the default. */
export function namespaceAt(element: XmlElement, prefix: string): string | undefined {
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  let holder: XmlElement | undefined = element;
  while (holder && holder.attributes[declaration] === undefined) holder = holder.parent;
  return holder?.attributes[declaration];
}

/** All elements of a document in order, the root first. */
export function parseElements(scanner: Scanner): XmlElement[] {
  const elements: XmlElement[] = [];
  const unclosed: XmlElement[] = [];
  parseXml(scanner, {
    open(name, attributes, _, line, prefix) {
      if (elements.length === MAX_ELEMENTS) throw new LimitError(`more than the limit of ${MAX_ELEMENTS} elements`);
      const element = { name, prefix, attributes, line, parent: unclosed.at(-1), children: [], text: '' };
      element.parent?.children.push(element);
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
