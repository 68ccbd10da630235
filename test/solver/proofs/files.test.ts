import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proofFrom } from '../../../src/files/proof.js';
import { parseDrat, writeDrat } from '../../../src/solver/proofs/drat.js';
import { parseFrat } from '../../../src/solver/proofs/frat.js';
import { writeLrat } from '../../../src/solver/proofs/lrat.js';
import { ADD, DELETE } from '../../../src/solver/proofs/proof.js';
import { eachList, type Lists } from '../../../src/support/lists.js';
import { clauseOver, listsOf } from '../support.js';
import { textOf } from './support.js';

const stepsOf = (proof: Lists) => Array.from(eachList(proof), (step) => [...step]);
const parse = (text: string) => parseDrat(Buffer.from(text, 'latin1'), 'p.drat');
const read = (text: string, name: string) => proofFrom(Buffer.from(text, 'latin1'), name);

test('a written proof is read back', () => {
  const step = fc.tuple(fc.constantFrom(ADD, DELETE), clauseOver(2 ** 26, 0, 5)).map((parts) => parts.flat());
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      expect(stepsOf(parse([...writeDrat(listsOf(steps))].join('')))).toEqual(steps);
    }),
  );
});

test.each([
  'c note\r\nd -63\t64 0 129\r\n0\r\n0',
  '%RUPD32 129 7    \nd -63 64 0\n129 0\n0\ns UNSATISFIABLE\n',
  'd\x7f\x80\x01\0a\x82\x02\0a\0',
  'c banner\nc \nd\x7f\x80\x01\0c i 0.01\na\x82\x02\0a\0s UNSATISFIABLE\nc exit 20\n',
])('%j is read', (text) => {
  expect(stepsOf(read(text, 'p'))).toEqual([[DELETE, -63, 64], [ADD, 129], [ADD]]);
});

test.each([
  ['1 2 0\n3 x 0\n', 'p.drat:2: expected a literal up to 67108864 in size, but found "x"'],
  ['99999999999 0\n', 'p.drat:1: expected a literal'],
  ['1 2 0\n3', 'p.drat:2: the proof ends in the middle of a clause'],
  ['a\x02\0a\x82', 'p.drat: byte 5: the proof ends in the middle of a clause'],
  ['a\x02\0x\0', 'p.drat: byte 3: expected "a" or "d"'],
])('%j is refused', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

const lrat = '4 d 1 2 0\n70 -1 3 0 4 -3 2 0\n71 0 70 0\n';

test.each([
  [lrat, 'p.lrat'],
  [`\xEF\xBB\xBFc note\r\n\r\n${lrat.replaceAll('\n', '\r\n')}`, 'standard input'],
  ['d\x02\x04\0a\x8C\x01\x03\x06\0\x08\x07\x04\0a\x8E\x01\0\x8C\x01\0', 'p.LRAT.gz'],
  ['d\0d\x02\x04\0a\x8C\x01\x03\x06\0\x08\x07\x04\0\0a\x8E\x01\0\x8C\x01\0', 'from drat-trim'],
  [lrat.replace('71', '0\n71'), 'from drat-trim'],
])('%j is read as LRAT, and written again', (text, name) => {
  expect(textOf(writeLrat(read(text, name)))).toBe(lrat.replace('4 d', '69 d'));
});

test.each([
  ['5 1 0 2 3 0\n', 'proof.txt', true],
  ['5 0 2 3 0', 'proof.txt', true],
  ['5 1 0 2 3 0\n', 'p.drat', false],
  ['5 10 0\n2 3 0\n', 'p.lrat', false],
  ['d 5 1 0\n', 'p.lrat', false],
  ['', 'p.lrat', false],
])('is %j in %s LRAT? %s', (text, name, isLrat) => {
  expect(read(text, name).hints !== undefined).toBe(isLrat);
});

test.each([
  ['5 1 0 2 0\n6 1 0 2', 'p.lrat:2: the proof ends in the middle of a clause'],
  ['5 1 0 2 0\n-6 1 0 2 0\n', 'p.lrat:2: expected a clause number from 1 up, but found -6'],
  ['5 1 0 9999999999 0\n', 'p.lrat:1: expected a clause number up to 536870912 in size'],
])('%j is refused as LRAT', (text, message) => {
  expect(() => read(text, 'p.lrat')).toThrow(message);
});

test('a proof without hints cannot be written as LRAT', () => {
  expect(() => textOf(writeLrat(parse('0\n')))).toThrow('only a checked proof');
});

test('FRAT is read as DRAT', () => {
  const frat = 'o 1 1 2 0\na 3 -2 0 l 1 2 0\nr 3 4 0\nd 1 1 2 0\na 5 0\nf 5 0\n';
  expect(stepsOf(parseFrat(Buffer.from(frat), 'p'))).toEqual([[ADD, -2], [DELETE, 1, 2], [ADD]]);
});
