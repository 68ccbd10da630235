import { OPEN_LIST, OPEN_OBJECT, type Fields, type JsonScanner } from './scanner.js';

/** The fields that a reader knows: a `value` is small, a `list` may be huge, and an object has a plan of its own. */
export interface Plan {
  readonly [field: string]: 'value' | 'list' | Plan;
}

/** Where the planned fields start, by their dotted paths, and their data with each huge list left empty. */
export interface Outline {
  readonly starts: Fields;
  readonly data: Record<string, unknown>;
}

/** The part of a document that is small enough for its schema to check. Readers check the lists as they read them. */
export function outline(json: JsonScanner, fields: Fields, plan: Plan): Outline {
  const starts = new Map<string, number>();
  const data: Record<string, unknown> = {};
  for (const [name, part] of Object.entries(plan)) {
    if (!fields.has(name)) continue;
    const first = json.field(fields, name).peek();
    starts.set(name, json.at);
    if (typeof part === 'object' && first === OPEN_OBJECT) {
      const inner = outline(json, json.fields(), part);
      for (const [path, start] of inner.starts) starts.set(`${name}.${path}`, start);
      data[name] = inner.data;
    } else {
      data[name] = part === 'list' && first === OPEN_LIST ? [] : json.value();
    }
  }
  return { starts, data };
}
