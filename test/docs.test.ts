import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as main from '../src/index.js';
import * as node from '../src/node.js';
import * as testing from '../src/testing.js';
import { root } from './support/cli.js';

const PAGES = readdirSync(`${root}/docs`).flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : []));
const read = (page: string) => readFileSync(join(root, page), 'utf8');
const prose = (page: string) => read(page).replaceAll(/^```[^]*?^```/gm, '');
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');

test.each(['README.md', 'CONTRIBUTING.md', ...PAGES])('the links in %s lead somewhere', (page) => {
  const links = [...prose(page).matchAll(/\]\((?!https:)([^)]+)\)|src="([^"]+)"/g)].map(
    (match) => match[1] ?? match[2],
  );
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor && ![...prose(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken).toEqual([]);
});

test('the README lists every page, and the gallery every gadget', () => {
  for (const page of PAGES) expect(read('README.md')).toContain(`](${page})`);
  const gadgets = readdirSync(`${root}/gadgets`, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.json'),
  );
  for (const file of gadgets) expect(read('docs/gadgets.md')).toContain(file.replace('.json', '.svg'));
});

test.each(['README.md', ...PAGES])('%s sends no reader to a folder that they do not have', (page) => {
  expect(read(page)).not.toContain('../shared');
});

// A name that is added here is promised for good; one that is removed breaks users' programs.
const EXPORTS = {
  main: `CheckError InputError LimitError boundaryOf carryBack carryForward certifyGadgets check classify compile
    drawGadgets explain exportInstance extract generateFormula inspectGadget normalize optimumThreeOffice packingOffice parseDimacs
    parseInstance parseSolution pointAt polygonFromRings randomOffice ratioHistogram ratioOffice renderHtml renderIpe
    renderSvg renderTikz searchGadgets solve solveFormula verify verifySolution writeDimacs writeDrat writeGadget
    writeInstance writeLrat writeSolution`,
  node: `buildSuite externalSolver readFormula readGadgets readInstance readProof readSolution readSuite renderPng runSuite
    verifySuite`,
  testing: 'cnfFormula p3satFormula selfTest',
};

test.each(Object.entries({ main, node, testing }))('the %s entry exports what is documented', (name, entry) => {
  expect(Object.keys(entry).toSorted()).toEqual(EXPORTS[name].split(/\s+/));
  for (const exported of Object.keys(entry)) expect(read('docs/library.md')).toMatch(new RegExp(`\`${exported}[(\`]`));
});
