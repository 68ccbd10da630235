// Writes JSON in pieces of a line or so, so that no string has to hold a whole file.

/** The text of a value: one string, or many pieces. */
export type Pieces = string | Iterable<string>;

/** A whole file that holds one object. */
export function* jsonFile(fields: Record<string, Pieces | undefined>): Generator<string> {
  yield* jsonObject(fields);
  yield '\n';
}

/** An object with one field a line. Fields that are undefined are left out. */
export function* jsonObject(fields: Record<string, Pieces | undefined>, indent = ''): Generator<string> {
  let separator = '{';
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${separator}\n${indent}  "${name}": `;
    yield* pieces(value);
    separator = ',';
  }
  yield `\n${indent}}`;
}

/** A list with `perLine` items a line, which stays on the current line if one is enough. */
export function* jsonList(
  length: number,
  item: (index: number) => string,
  perLine: number,
  indent: string,
): Generator<string> {
  const wraps = length > perLine;
  yield wraps ? `[\n${indent}  ` : '[';
  for (let first = 0; first < length; first += perLine) {
    const end = Math.min(first + perLine, length);
    let line = item(first);
    for (let index = first + 1; index < end; index++) line += `,${item(index)}`;
    yield end < length ? `${line},\n${indent}  ` : line;
  }
  yield wraps ? `\n${indent}]` : ']';
}

/** A list in which each item starts a line. */
export function* jsonBlocks(length: number, item: (index: number) => Pieces, indent: string): Generator<string> {
  for (let index = 0; index < length; index++) {
    yield `${index === 0 ? '[' : ','}\n${indent}  `;
    yield* pieces(item(index));
  }
  yield length === 0 ? '[]' : `\n${indent}]`;
}

function pieces(value: Pieces): Iterable<string> {
  return typeof value === 'string' ? [value] : value;
}
