// Closed pipes, full disks, memory caps and time limits.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compileInTime, describeCompiling } from '../../src/cli/compiling.js';
import { describeFailure } from '../../src/threads/failure.js';
import { writeOutput } from '../../src/cli/output.js';
import { inProcess, scratch, shell } from '../support/cli.js';

const onLinux = test.runIf(process.platform === 'linux');
const NO_MEMORY = 'there is not enough memory; allow more, or choose a smaller input';

function folder() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'F.cnf'), 'p cnf 1 1\n1 0\n');
  writeFileSync(join(cwd, 'P.wkt'), 'POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))');
  writeFileSync(join(cwd, 'S.json'), '[[0, 0], [2, 0]]');
  return cwd;
}

test('a closed pipe does not change the verdict', () => {
  expect(shell('dagp verify P.wkt S.json --distance 99 | true', folder())).toEqual({
    status: 1,
    stdout: '',
    stderr: '',
  });
});

test.each([
  ['check F.cnf --family hall --out o', ['F.html', 'F.json', 'F.solution.json', 'F.svg']],
  [
    'generate suite --family hall --variables 6 --count 1 --out o',
    ['manifest.json', 'random-6-seed1-unsat.cnf', 'random-6-seed1-unsat.json'],
  ],
])('a closed pipe does not change the files of dagp %s', (line, files) => {
  const cwd = folder();
  expect([shell(`dagp ${line} 2>&1 | true`, cwd).status, readdirSync(join(cwd, 'o'))]).toEqual([0, files]);
});

onLinux('a full disk is a limit', async () => {
  const failure = { code: 3, message: 'cannot write /dev/full: the disk is full' };
  expect(await inProcess('info P.wkt -o /dev/full', folder())).toEqual(failure);
});

test('standard output that takes only a part of the last block is a limit', () => {
  const { status, stderr } = shell('ulimit -f 1; dagp generate office --vertices 400 > O.json', folder());
  const message = 'dagp: cannot write standard output: the file would be larger than this system allows\n';
  expect([status, stderr]).toEqual([3, message]);
});

test.each(['file', 'file.gz'])('content that fails half way leaves the old %s and no draft', async (name) => {
  const cwd = scratch();
  writeFileSync(join(cwd, name), 'old');
  function* content() {
    yield 'x'.repeat(2 ** 19);
    throw new RangeError('Array buffer allocation failed');
  }
  expect(await writeOutput(join(cwd, name), content()).catch(describeFailure)).toEqual({ code: 3, message: NO_MEMORY });
  expect([readdirSync(cwd), readFileSync(join(cwd, name), 'utf8')]).toEqual([[name], 'old']);
});

test('a full heap is a limit', () => {
  const line = 'ulimit -c 0; NODE_OPTIONS=--max-old-space-size=16 dagp generate formula --variables 1000000 -o G.cnf';
  expect(shell(line, folder())).toEqual({ status: 3, stdout: '', stderr: `dagp: ${NO_MEMORY}\n` });
});

onLinux('under ulimit -v the solver still runs, and the command keeps its descriptors', () => {
  const { status, stdout, stderr } = shell(
    'ulimit -v 4000000; dagp check <(echo p cnf 1 2; echo 1 0) -o - --family hall',
    folder(),
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(/equivalent\n$/)]);
  expect(stderr).toMatch(/^dagp: warning: \/dev\/fd\/\d+:1: the header .*\n$/);
});

test('compile gives up at its time limit, and writes nothing', async () => {
  const cwd = folder();
  expect(await inProcess('compile F.cnf --time-limit 0.001 -o I.json', cwd)).toEqual({
    code: 3,
    // The advice is left out if the limit comes while the file is still being read.
    message: expect.stringMatching(/^the time limit of 0.001 s was reached(; --family hall is much quicker)?$/),
  });
  expect(await compileInTime({ variables: 1, clauses: [[1]] }, {}, 0.001)).toBeUndefined();
  expect(readdirSync(cwd)).not.toContain('I.json');
});

test('the progress of compiling says how sure its size is', () => {
  const lines = [
    describeCompiling({ step: 'preparing', vertices: 44_123 }),
    describeCompiling({ step: 'untangling', vertices: 2_412_345.5, share: 0.409 }),
    describeCompiling({ step: 'placing', vertices: 2_412_346 }),
  ];
  expect(lines).toEqual([
    'at least 44,000 vertices; preparing the formula',
    'about 2,400,000 vertices; reducing crossings, 40%',
    '2,412,346 vertices; laying out the polygon',
  ]);
});

test('on a terminal, compiling shows a size first and erases its line last', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const { isTTY } = process.stderr;
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    write.mockRestore();
    vi.unstubAllEnvs();
  });
  process.stderr.isTTY = true;
  vi.stubEnv('TERM', 'xterm');
  const { size } = await compileInTime({ variables: 2, clauses: [[1, 2]] }, {}, undefined);
  const lines = write.mock.calls.map(([text]) => text.replace('\r\u001B[K', '').replace(/^\d+ s: /, ''));
  expect(lines[0]).toMatch(/^at least [\d,]+ vertices/);
  expect(lines.slice(-2)).toEqual([`${size.vertices} vertices; laying out the polygon`, '']);
});
