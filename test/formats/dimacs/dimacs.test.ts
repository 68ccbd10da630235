import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../../src/support/errors.js';
import { parseDimacs, writeDimacs } from '../../../src/formats/dimacs/dimacs.js';

function parse(text) {
  const warnings = [];
  return { ...parseDimacs(text, { name: 'f.cnf', warn: (message) => warnings.push(message) }), warnings };
}

const clauses = [
  [1, -2],
  [2, 3],
];

describe('reads without a word', () => {
  test.each([
    ['comments anywhere', 'c p cnf 9 9\np cnf 3 2 c two\ncomment\n1 c 7\nc 8 0\n-2 0 cheap\n2 3 0\nc end'],
    ['a long comment', `c ${'x '.repeat(1e6)}\np cnf 3 2\n1 -2 0\n2 3 0\n`],
    ['clauses across and sharing lines', 'p cnf 3 2\n1\n-2 0 2\n\n3\n0'],
    ['tabs and CRLF', 'p\tcnf  3\t2 \r\n\t1\t-2\t0\r\n2 3 0\r\n'],
    ['bare CR', 'c mac\rp cnf 3 2\r1 -2 0\r2 3 0\r'],
    ['a byte-order mark and a DOS end mark', '\ufeffp cnf 3 2\n1 -2 0\n2 3 0\n\x1a'],
    ['typeset text', 'P CNF 3 2\n+1\u00a0\u22122 0\n02 3 0\n'],
    ["SATLIB's trailer", 'p cnf 3 2\n1 -2 0\n2 3 0\n%\n0\n\n'],
    ['no counts', 'p cnf\n1 -2 0\n2 3 0\n'],
    ['no counts, and a comment', 'p cnf c 9 9\n1 -2 0\n2 3 0\n'],
    ['no header', '1 -2 0\n2 3 0\n'],
  ])('%s', (_, text) => expect(parse(text)).toEqual({ variables: 3, clauses, warnings: [] }));

  test('unused variables and an empty clause', () => {
    expect(parse('p cnf 7 2\n0\n1 0\n')).toEqual({ variables: 7, clauses: [[], [1]], warnings: [] });
  });
});

describe('reads with a warning', () => {
  test.each([
    ['p cnf 3 2\n1 -2 0\n2 3', /^f.cnf:3: the last clause does not end with 0/],
    ['p cnf 3 1\n1 -2 0\n2 3 0\n', /^f.cnf:1: the header declares 1 clauses, but the file has 2/],
    ['p cnf 3 5\n1 -2 0\n2 3 0\n%\n0\n', /declares 5 clauses, but the file has 2/],
    ['c\np cnf 2 2\n1 -2 0\n2 3 0\n', /^f.cnf:2: the header declares 2 variables, but 3 is used/],
    ['p cnf 3 2\n1 -2 0\n2 3 0\n0\n0\n', /^f.cnf:4: ignored a stray 0 .* and 1 more/],
    ['Reading a.c\nc\n12 clauses found\np = 3\np cnf 3 2\n1 -2 0\n2 3 0', /^f.cnf:1: skipped 3 lines of text above/],
    ['p cnf 3 2\nw 1 0.3\nw\t2\t-1\n1 -2 0\nw -3 1e-2 0\n2 3 0', /^f.cnf:2: skipped 3 lines of weights/],
    ['p wcnf 3 2\nw 1 0.4 0\n1 -2 0\n2 3 0', /^f.cnf:2: skipped 1 line of weights/],
    ['p pcnf 3 2 1\n1 -2 0\n2 3 0\nvp 1 0', /^f.cnf:4: skipped 1 line of a projection/],
  ])('%j', (text, warning) => {
    expect(parse(text)).toEqual({ variables: 3, clauses, warnings: [expect.stringMatching(warning)] });
  });

  test('a lone 0 with no header', () => {
    expect(parse('1 0\n0\n')).toMatchObject({ clauses: [[1], []], warnings: [expect.stringMatching(/:2: .*empty/)] });
  });

  test('the only clause, across lines and without its 0', () => {
    expect(parse('p cnf 2 1\n1\n2\n')).toMatchObject({ clauses: [[1, 2]], warnings: [expect.any(String)] });
  });
});

describe('refuses', () => {
  test.each([
    ['p cnf 3 2\n1 -2\n2 3\n', /^f.cnf:2: no clause line has a terminator/],
    ['1 -2\n2 3\n%\n0', /^f.cnf:1: no clause line has a terminator/],
    ['p cnf 3 2\r\n1 0\r\nx1 2 0\r\n', /^f.cnf:3: XOR/],
    ['x -1 2 0', /^f.cnf:1: XOR/],
    ['p wcnf 3 2 10\n10 1 0\n', /^f.cnf:1: weighted/],
    ['4 1 0\nh 1 2 0\n', /^f.cnf:2: weighted/],
    ['p cnf 2 1\ne 1 2 0\n1 2 0', /^f.cnf:2: quantifier/],
    ['p cnf 2 1\n1 2.0 0', /^f.cnf:2: expected an integer, but found "2.0"/],
    ['1 c2 0', /found "c2"/],
    ['1 - 2 0', /found "-"/],
    ['1 -0', /found "-0"/],
    ['p cnf 2\n1 0', /^f.cnf:1: expected the number of clauses .* the end of the line/],
    ['p cnf -2 1', /expected the number of variables/],
    ['p cnf 2 1 9\n', /expected nothing more/],
    ['p edge 2 1', /expected "cnf"/],
    ['p cnf 1 1\n1 0\np cnf 1 1\n', /^f.cnf:3: a second header/],
    ['1 0\np cnf 1 1\n', /^f.cnf:2: the header must come before/],
    ['1 0\n%\n0\n2 0', /^f.cnf:4: found "2" after the "%"/],
    ['log\n1 2 0 c first\np cnf 2 1\n', /^f.cnf:3: the header must come before/],
    ['log\nx1 2 0\np cnf 2 1\n', /^f.cnf:2: XOR/],
    ['p cnf 2 1\n1 2 0\nDone.', /^f.cnf:3: expected an integer, but found "Done."/],
    ['Reading\n1 2 0\n', /^f.cnf:1: expected an integer/],
    ['p cnf 2 1\nw 1\n1 2 0', /^f.cnf:2: expected an integer, but found "w"/],
    ['p cnf 2 1\n1\nw 1 0.5\n2 0', /^f.cnf:3: expected an integer, but found "w"/],
    ['p wcnf 2 1\n5 1 2 0', /^f.cnf:1: weighted/],
    ['p wcnf 2 1 9\nw 1 0.5\n5 1 2 0', /^f.cnf:1: expected nothing more/],
    ['p cnf\n2 1\n1 2 0', /^f.cnf:1: the counts .* belong on the line/],
    ['c nothing\n', /^f.cnf: holds no formula/],
  ])('%j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
    expect(() => parse(text)).toThrow(InputError);
  });

  test.each(['2147483648 0', `-${'9'.repeat(400)} 0`, 'p cnf 99999999999 1'])('a variable past the limit', (text) => {
    expect(() => parse(text)).toThrow(LimitError);
  });
});

const literal = fc.integer({ min: -99, max: 99 }).filter((value) => value !== 0);
const formula = fc.record({ variables: fc.integer({ min: 99, max: 200 }), clauses: fc.array(fc.array(literal)) });
const write = (cnf, comments) => [...writeDimacs(cnf, comments)].join('');

test('what is written is read back, whatever the comments hold', () => {
  const comment = fc.string({ unit: fc.constantFrom('\n', '\r', '\u2028', '1', ' ', '0', 'p', '%') });
  fc.assert(
    fc.property(formula, fc.array(comment), (cnf, comments) => {
      expect(parse(write(cnf, comments))).toEqual({ ...cnf, warnings: [] });
    }),
  );
});

test('the layout between numbers does not matter', () => {
  const gap = fc.constantFrom(' ', '\t', '\n', '\r\n', '\r', '\n\n ', ' c 1 0\n', '\nc p cnf 1 1\n');
  fc.assert(
    fc.property(formula, fc.infiniteStream(gap), (cnf, gaps) => {
      const body = cnf.clauses.flatMap((clause) => [...clause, 0]).map((number) => number + gaps.next().value);
      expect(parse(`p cnf ${cnf.variables} ${cnf.clauses.length}\n${body.join('')}`)).toEqual({ ...cnf, warnings: [] });
    }),
  );
});

test('a damaged file gives a well-formed formula, or one line that names the file', () => {
  const junk = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('%', '\n', '-', 'p ', '\nw 1 ', '\np cnf\n', '0', '9'.repeat(20)),
  );
  const met = { read: 0, refused: 0 };
  fc.assert(
    fc.property(formula, fc.nat(), fc.nat(500), junk, (cnf, place, cut, inserted) => {
      const text = write(cnf);
      const at = place % text.length;
      let result;
      try {
        result = parse(text.slice(0, at) + inserted + text.slice(at + cut));
      } catch (error) {
        met.refused++;
        return (
          (error instanceof InputError || error instanceof LimitError) && /^f\.cnf:[^\n]{1,300}$/.test(error.message)
        );
      }
      met.read++;
      return result.clauses.flat().every((l) => Number.isInteger(l) && l !== 0 && Math.abs(l) <= result.variables);
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(met.read, met.refused)).toBeGreaterThan(300);
});
