// GraphML as the Salzburg Database and the paper's authors use it: nodes with coordinates, and an undirected list of
// edges in no particular order. The rings are the graph's cycles.
import type { Polygon } from '../../geometry/polygon.js';
import { InputError, LimitError, placed } from '../../support/errors.js';
import { IntList } from '../../support/lists.js';
import { quote } from '../../support/quote.js';
import { spellAsDecimals, type Spell } from './coordinates.js';
import { traceCycles } from './cycles.js';
import type { Sample } from './sample.js';
import type { Sketch } from './sketch.js';
import { parseXml, type Attributes, type XmlHandler } from './xml/parser.js';

const AXIS_NAMES = ['vertex-coordinate-x', 'vertex-coordinate-y'];
/** Nodes are looked up by name, which takes far more memory than any other format does. */
const MAX_NODES = 5e6;

type Spelling = (string | undefined)[];

export function readGraphml({ scanner }: Sample, sketch: Sketch): Polygon {
  const graph = new GraphBuilder();
  parseXml(scanner, graph);
  for (const [id, node] of graph.nodes) {
    const point = graph.points[node];
    if (!point) throw new InputError(`an edge names the node ${quote(id)}, which is not there`);
    const axis = point.indexOf(undefined);
    if (axis >= 0) throw new InputError(`the node ${quote(id)} has no data under a key named "${AXIS_NAMES[axis]}"`);
    try {
      for (const text of point) sketch.numbers.push(text!);
    } catch (error) {
      throw placed(`the node ${quote(id)}`, error);
    }
  }
  traceCycles(sketch, graph.ends.view(), (node) => {
    const place = graph.points[node]!.map((text) => text!.trim().slice(0, 40).split(/\s/)[0]).join(', ');
    return `the node ${quote([...graph.nodes.keys()][node])} at (${place})`;
  });
  return sketch.nested();
}

/** Keeps the nodes, their coordinates and the edges. Nodes are numbered as they are first named. */
class GraphBuilder implements XmlHandler {
  readonly nodes = new Map<string, number>();
  /** Undefined while only edges have named the node. */
  readonly points: (Spelling | undefined)[] = [];
  readonly ends = new IntList();
  /** The axis of each key that holds a coordinate, and the keys' default values. */
  private readonly axes = new Map<string | undefined, number>();
  private readonly defaults: Spelling = [undefined, undefined];
  private keyAxis = -1;
  private point = this.defaults;
  /** The coordinate that the current text is for, or -1. */
  private textAxis = -1;
  private graphs = 0;

  open(element: string, attributes: Attributes, parent: string | undefined): void {
    if (parent === undefined && element !== 'graphml')
      throw new InputError(`expected GraphML, but found ${quote(element)}`);
    if (element === 'graph' && this.graphs++ > 0) throw new InputError('there is more than one graph');

    if (parent === 'graphml' && element === 'key') {
      this.keyAxis = AXIS_NAMES.indexOf(attributes['attr.name'] ?? '');
      if (this.keyAxis >= 0) this.axes.set(attributes.id, this.keyAxis);
    } else if (parent === 'key' && element === 'default') {
      this.startText(this.defaults, this.keyAxis);
    } else if (parent === 'node' && element === 'data') {
      this.startText(this.point, this.axes.get(attributes.key) ?? -1);
    } else if (parent === 'graph' && element === 'node') {
      const node = this.node(attributes, 'id');
      if (this.points[node]) throw new InputError(`the node ${quote(attributes.id!)} is given twice`);
      this.point = this.defaults.slice();
      this.points[node] = this.point;
    } else if (parent === 'graph' && element === 'edge') {
      this.ends.push(this.node(attributes, 'source'));
      this.ends.push(this.node(attributes, 'target'));
    }
  }

  addText(text: string): void {
    if (this.textAxis >= 0) this.point[this.textAxis] += text;
  }

  close(): void {
    this.textAxis = -1;
  }

  private startText(point: Spelling, axis: number): void {
    this.point = point;
    this.textAxis = axis;
    if (axis >= 0) point[axis] = '';
  }

  private node(attributes: Attributes, attribute: string): number {
    const id = attributes[attribute];
    if (id === undefined) throw new InputError(`the attribute "${attribute}" is missing`);
    const known = this.nodes.get(id);
    if (known !== undefined) return known;
    if (this.nodes.size === MAX_NODES) throw new LimitError(`GraphML is limited to ${MAX_NODES / 1e6} million nodes`);
    this.nodes.set(id, this.points.length);
    return this.points.push(undefined) - 1;
  }
}

export function writeGraphml(polygon: Polygon): Iterable<string> {
  return graphmlLines(polygon, spellAsDecimals(polygon, 'GraphML'));
}

function* graphmlLines({ xs, ys, ringStarts, ringVertices }: Polygon, spell: Spell): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  yield `  <key id="x" for="node" attr.name="${AXIS_NAMES[0]}" attr.type="double"/>\n`;
  yield `  <key id="y" for="node" attr.name="${AXIS_NAMES[1]}" attr.type="double"/>\n`;
  yield '  <graph edgedefault="undirected">\n';
  for (let v = 0; v < xs.length; v++) {
    yield `    <node id="${v}"><data key="x">${spell(xs[v])}</data><data key="y">${spell(ys[v])}</data></node>\n`;
  }
  const node = (corner: number): number => ringVertices?.[corner] ?? corner;
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    const [start, end] = ringStarts.subarray(ring, ring + 2);
    for (let corner = start; corner < end; corner++) {
      yield `    <edge source="${node(corner)}" target="${node(corner + 1 < end ? corner + 1 : start)}"/>\n`;
    }
  }
  yield '  </graph>\n</graphml>\n';
}
