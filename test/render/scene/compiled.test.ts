import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partsOf } from '../../../src/app/choice.js';
import { renderHtml } from '../../../src/app/html.js';
import { builtInGadgets } from '../../../src/certify/built-in.js';
import { parseDimacs } from '../../../src/formats/dimacs/dimacs.js';
import { p3satFormula, tangledFormula } from '../../../src/formula/arbitraries.js';
import { GADGET_FAMILIES } from '../../../src/gadgets/gadget.js';
import { meet } from '../../../src/geometry/box.js';
import type { Box } from '../../../src/geometry/polygon.js';
import { compile } from '../../../src/pipeline/compile.js';
import type { Provenance } from '../../../src/reduction/instance.js';
import { gadgetBoxes, wireBox } from '../../../src/reduction/offices/parts.js';
import { drawGraph } from '../../../src/render/graph/drawing.js';
import { findGadget } from '../../../src/render/offices/names.js';
import { instanceFigure, STAGES } from '../../../src/render/scene/figure.js';
import { pathsOf, SCREEN, type Labels, type Scene } from '../../../src/render/scene/scene.js';
import { textWidth } from '../../../src/render/scene/text.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { root } from '../../support/cli.js';
import { textsOf } from '../svg-reader.js';

const paper = parseDimacs(readFileSync(join(root, 'formulas/paper.cnf'), 'utf8'));
/** Its incidence graph is K3,3, so it needs a crossover. */
const crossing = parseDimacs('p cnf 3 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 0\n');

const crowded = parseDimacs(readFileSync(join(root, 'formulas/p3sat/sat-81.cnf'), 'utf8'));

/** The points, a quarter step apart, of an axis-parallel line. */
function pointsAlong(line: readonly (readonly number[])[]) {
  const points = [line[0].join()];
  for (let i = 1; i < line.length; i++) {
    const [[ax, ay], [bx, by]] = [line[i - 1], line[i]];
    expect(ax === bx).not.toBe(ay === by);
    for (let t = 0.25; t <= Math.abs(bx - ax + by - ay); t += 0.25) {
      points.push([ax + t * Math.sign(bx - ax), ay + t * Math.sign(by - ay)].join());
    }
  }
  return points;
}

/** The clauses as the drawing shows them: each edge is followed from its clause, through any taps, to a variable. */
function readClauses(provenance: Provenance) {
  const { spots, edges } = drawGraph(provenance);
  const lines = edges.map(({ literal, line }) => ({ literal, points: pointsAlong(line) }));
  const inner = lines.flatMap(({ points }) => points.slice(1, -1));
  const ends = new Set(lines.flatMap(({ points }) => [points[0], points.at(-1)]));
  expect(new Set([...inner, ...ends]).size).toBe(inner.length + ends.size);

  const spotOf = (kind: 'variable' | 'clause', number: number) =>
    spots[provenance.gadgets.findIndex((gadget) => gadget[kind] === number)].join();
  return provenance.formula.clauses.map((_, index) => {
    const start = spotOf('clause', index + 1);
    const leaving = lines.filter(({ points }) => points.at(-1) === start || points[0] === start);
    return leaving.map((first) => {
      let [line, at] = [first, start];
      for (;;) {
        at = line.points[0] === at ? line.points.at(-1)! : line.points[0];
        if (at === spotOf('variable', Math.abs(first.literal))) return first.literal;
        line = lines.find((other) => other !== line && other.literal === first.literal && other.points.includes(at))!;
      }
    });
  });
}

function labelBoxes({ marks }: Scene) {
  return marks
    .filter((mark): mark is Labels => mark.kind === 'labels' && mark.layer === 'labels')
    .flatMap(({ labels, size }) =>
      labels.map(({ x, y, text }): Box => {
        const reach = (size * textWidth(text)) / 2;
        return [x - reach, y - size / 2, x + reach, y + size / 2];
      }),
    );
}

describe.each(GADGET_FAMILIES)('the %s family', (family) => {
  test('the graph stage is a rectilinear drawing of the formula, without crossings', async () => {
    let linked = 0;
    await fc.assert(
      fc.asyncProperty(p3satFormula(), async (formula) => {
        const { provenance } = await compile(formula, { family });
        const sorted = (clause: readonly number[]) => clause.toSorted((a, b) => a - b);
        expect(readClauses(provenance).map(sorted)).toEqual(formula.clauses.map(sorted));
        if (provenance.wires.some((wire) => wire.literal === 0)) linked++;
      }),
      { numRuns: 25 },
    );
    expect(linked).toBeGreaterThan(0);
  });

  test('labels meet no wall and no other label, and every variable and clause has one', async () => {
    const formulas = [paper, crossing, ...(family === 'rational' ? [] : [crowded])];
    const instances = await Promise.all(formulas.map((formula) => compile(formula, { family })));
    if (family !== 'rational') instances.push(await compile(crossing, { family, gadgets: builtInGadgets('classic') }));
    for (const instance of instances) {
      const scene = instanceFigure(instance, {})(SCREEN);
      const labels = labelBoxes(scene);
      const walls = scene.marks
        .filter((mark) => mark.layer === 'walls')
        .flatMap((mark) => [...pathsOf(mark)])
        .flatMap(({ points }) =>
          Array.from({ length: points.length / 2 }, (_, i): Box => {
            const [ax, ay, bx, by] = [0, 1, 2, 3].map((k) => points[(2 * i + k) % points.length]);
            return [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
          }),
        );
      expect(walls).toHaveLength(instance.polygon.xs.length);
      const isHit = (a: Box) => walls.some((b) => meet(a, b)) || labels.some((b) => a !== b && meet(a, b));
      expect(labels.filter(isHit)).toEqual([]);
      const names = scene.marks.flatMap((mark) => (mark.kind === 'labels' && mark.bold ? mark.labels : []));
      // Beside its crossover gadget, K3,3 needs no part that its source lacks.
      const { variables, clauses } = instance.provenance[instance.size.gadgets.crossover ? 'source' : 'formula'];
      expect(names).toHaveLength(variables + clauses.length);
    }
  });

  test('a crop around any gadget is smaller than the whole, and names it', async () => {
    const instance = await compile(paper, { family });
    const whole = renderSvg(instance);
    for (const name of ['x1', 'x4', 'C2', 'C3']) {
      const crop = findGadget(instance.provenance, name.toLowerCase(), 'crop');
      for (const stage of STAGES) expect(textsOf(renderSvg(instance, { crop, stage }))).toContain(name);
      expect(renderSvg(instance, { crop }).split(/[HV]/).length).toBeLessThan(whole.split(/[HV]/).length / 2);
    }
  });
});

test('a crossover gadget is one node of the graph, and answers to the names of all its parts', async () => {
  const instance = await compile(crossing, { family: 'polyomino' });
  const { provenance } = instance;
  const texts = textsOf(renderSvg(instance, { stage: 'graph', legend: false }));
  expect(texts.toSorted()).toEqual(['C1', 'C2', 'C3', 'x1', 'x2', 'x3', '×']);
  const { spots, edges } = drawGraph(provenance);
  const crossover = findGadget(provenance, 'crossover', 'crop');
  const lines = edges.map(({ line }) => pointsAlong(line));
  expect(lines.filter((points) => points.includes(spots[crossover].join()))).toHaveLength(4);
  const inner = lines.flatMap((points) => points.slice(1, -1));
  expect(new Set(inner).size).toBe(inner.length);

  const { variableOrigins, clauseOrigins } = provenance.map;
  const auxiliary = (origins: readonly number[]) => origins.flatMap((origin, at) => (origin === 0 ? [at + 1] : []));
  const names = [...auxiliary(variableOrigins).map((y) => `y${y}`), ...auxiliary(clauseOrigins).map((d) => `d${d}`)];
  expect(names.map((name) => findGadget(provenance, name, 'crop'))).toEqual(Array(9 + 10 + 2).fill(crossover));
  for (const number of auxiliary(variableOrigins)) {
    expect(partsOf(instance, { form: 'formula', kind: 'variable', number }).description).toMatch(/^1 gadget\b/);
  }
});

test('choosing a clause that is only a wire highlights no variable gadget', async () => {
  const [formula] = fc.sample(tangledFormula(), { numRuns: 1, seed: 1 });
  const instance = await compile(formula, { family: 'polyomino' });
  const { provenance } = instance;
  const { shapes, gadgets, wires } = provenance;
  const intoVariables = wires.filter(({ to }) => shapes[gadgets[to].shape].kind === 'variable');
  expect(intoVariables.length).toBeGreaterThan(0);
  for (const wire of intoVariables) {
    const { boxes } = partsOf(instance, { form: 'formula', kind: 'clause', number: wire.clause });
    expect(boxes).toContainEqual(wireBox(provenance, wire));
    expect(boxes).not.toContainEqual(gadgetBoxes(provenance, gadgets[wire.to])[0]);
  }
});

test("copies of a variable keep the user's name, and only auxiliary parts have others", async () => {
  const texts = textsOf(
    renderSvg(await compile(crossing, { gadgets: builtInGadgets('classic') }), { stage: 'graph', legend: false }),
  );
  const starting = (letter: string) => texts.filter((text) => text.startsWith(letter));
  expect(starting('C').toSorted()).toEqual(['C1', 'C2', 'C3']);
  expect(new Set(starting('x'))).toEqual(new Set(['x1', 'x2', 'x3']));
  expect(Math.min(starting('x').length - 3, starting('y').length, starting('D').length)).toBeGreaterThan(0);
});

test('the empty formula has a picture at every stage, and a page', async () => {
  const instance = await compile({ variables: 0, clauses: [] });
  for (const stage of STAGES) expect(renderSvg(instance, { stage })).not.toMatch(/NaN|Infinity/);
  expect(renderSvg(instance)).toContain('class="rooms"');
  expect(renderHtml(instance)).toContain('"gadgets":[]');
  expect(() => renderSvg(instance, { crop: 0 })).toThrow('the instance has 0 gadgets');
});

test('wires that were edited into no plane graph are refused, and never drawn wrongly', async () => {
  const instance = await compile(paper);
  const { wires } = instance.provenance;
  const draw = (edited: typeof wires) => () => drawGraph({ ...instance.provenance, wires: edited });
  expect(draw(wires.slice(1))).toThrow('do not join the gadgets into one plane graph');
  expect(draw([...wires, wires[0]])).toThrow('do not join the gadgets into one plane graph');
  let refused = 0;
  for (let other = 1; other < wires.length; other++) {
    const swapped = (a: number, b: number) => ({ ...wires[a], to: wires[b].to, toPort: wires[b].toPort });
    try {
      draw(wires.with(0, swapped(0, other)).with(other, swapped(other, 0)))();
    } catch (error) {
      expect(String(error)).toContain('one plane graph');
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(wires.length / 2);
});
