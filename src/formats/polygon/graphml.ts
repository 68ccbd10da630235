// GraphML as the Salzburg Database and the paper's authors use it: nodes with coordinates, and an undirected list of
// edges in no particular order. The rings are the graph's cycles.
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { InputError, LimitError, placed, type Warn } from '../../support/errors.js';
import type { Polygon } from '../../geometry/polygon.js';
import { RingList } from '../../geometry/rings.js';
import { quote } from '../../support/quote.js';
import { spellAsDecimals, type Spell } from './coordinates.js';
import type { Scanner } from '../scanner.js';

const AXIS_NAMES = ['vertex-coordinate-x', 'vertex-coordinate-y'];
/** Nodes are looked up by name, which takes far more memory than any other format does. */
const MAX_BYTES = 500e6;
const MAX_NODES = 5e6;
const MAX_DEPTH = 100;
const CHUNK_BYTES = 2 ** 20;

interface GraphNode {
  readonly id: string;
  /** Undefined while only edges have named the node. */
  point?: (string | undefined)[];
  first?: GraphNode;
  second?: GraphNode;
  degree: number;
  visited: boolean;
}

export function readGraphml(scanner: Scanner, warn: Warn): Polygon {
  if (scanner.bytes.length > MAX_BYTES) throw new LimitError(`GraphML is limited to ${MAX_BYTES / 1e6} MB`);
  const nodes = parseGraph(scanner, new SaxesParser());
  for (const { id, point, degree } of nodes.values()) {
    if (!point) throw new InputError(`an edge names the node ${quote(id)}, which is not there`);
    const axis = point.indexOf(undefined);
    if (axis >= 0) throw new InputError(`the node ${quote(id)} has no data under a key named "${AXIS_NAMES[axis]}"`);
    if (degree === 2) continue;
    const place = point.map((text) => text!.trim().slice(0, 40).split(/\s/)[0]).join(', ');
    throw new InputError(`the node ${quote(id)} at (${place}) has ${degree} edges, but a polygon's vertex has 2`);
  }

  const rings = new RingList();
  for (const start of nodes.values()) {
    if (start.visited) continue;
    for (let node = start; !node.visited; node = node.first!.visited ? node.second! : node.first!) {
      node.visited = true;
      try {
        for (const text of node.point!) rings.numbers.push(text!);
      } catch (error) {
        throw placed(`the node ${quote(node.id)}`, error);
      }
    }
    rings.endRing();
  }
  return rings.toPolygon(warn, 'leftmost');
}

function parseGraph({ bytes, at: start }: Scanner, parser: SaxesParser): Map<string, GraphNode> {
  // The parser does not see the blank lines before the declaration, where XML allows none.
  const skippedLines = bytes.subarray(0, start).reduce((lines, byte) => lines + Number(byte === 10), 0);
  const fault = (message: string): InputError =>
    new InputError(`line ${parser.line + skippedLines}, column ${parser.column}: ${message}`);
  const graph = new GraphBuilder(fault);
  parser.on('opentag', (tag) => graph.open(tag));
  parser.on('closetag', () => graph.close());
  parser.on('text', (text) => graph.addText(text));
  parser.on('cdata', (text) => graph.addText(text));
  parser.on('error', (error) => {
    throw fault(`bad XML: ${error.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100)}`);
  });

  const decoder = new TextDecoder();
  for (let at = start; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
  return graph.nodes;
}

/** Follows the XML events and keeps the nodes, their coordinates and their neighbours. */
class GraphBuilder {
  readonly nodes = new Map<string, GraphNode>();
  private readonly path: string[] = [];
  /** The axis of each key that holds a coordinate, and the keys' default values. */
  private readonly axes = new Map<string, number>();
  private readonly defaults: (string | undefined)[] = [undefined, undefined];
  private keyAxis = -1;
  private point = this.defaults;
  /** The coordinate that the current text is for, or -1. */
  private textAxis = -1;
  private graphs = 0;

  constructor(private readonly fault: (message: string) => InputError) {}

  open({ name, attributes }: SaxesTagPlain): void {
    const element = name.slice(name.indexOf(':') + 1);
    const parent = this.path.at(-1);
    if (this.path.push(element) > MAX_DEPTH) throw new LimitError(`nested more than ${MAX_DEPTH} levels deep`);
    if (parent === undefined && element !== 'graphml') throw this.fault(`expected GraphML, but found ${quote(name)}`);
    if (element === 'graph' && this.graphs++ > 0) throw this.fault('there is more than one graph');

    if (parent === 'graphml' && element === 'key') {
      this.keyAxis = AXIS_NAMES.indexOf(attributes['attr.name']);
      if (this.keyAxis >= 0) this.axes.set(attributes.id, this.keyAxis);
    } else if (parent === 'key' && element === 'default') {
      this.startText(this.defaults, this.keyAxis);
    } else if (parent === 'node' && element === 'data') {
      this.startText(this.point, this.axes.get(attributes.key) ?? -1);
    } else if (parent === 'graph' && element === 'node') {
      const node = this.node(attributes, 'id');
      if (node.point) throw this.fault(`the node ${quote(node.id)} is given twice`);
      this.point = node.point = this.defaults.slice();
    } else if (parent === 'graph' && element === 'edge') {
      const source = this.node(attributes, 'source');
      const target = this.node(attributes, 'target');
      link(source, target);
      link(target, source);
    }
  }

  addText(text: string): void {
    if (this.textAxis >= 0) this.point[this.textAxis] += text;
  }

  close(): void {
    this.path.pop();
    this.textAxis = -1;
  }

  private startText(point: (string | undefined)[], axis: number): void {
    this.point = point;
    this.textAxis = axis;
    if (axis >= 0) point[axis] = '';
  }

  private node(attributes: Record<string, string | undefined>, attribute: string): GraphNode {
    const id = attributes[attribute];
    if (id === undefined) throw this.fault(`the attribute "${attribute}" is missing`);
    let node = this.nodes.get(id);
    if (node) return node;
    if (this.nodes.size === MAX_NODES) throw new LimitError(`GraphML is limited to ${MAX_NODES / 1e6} million nodes`);
    this.nodes.set(
      id,
      (node = { id, point: undefined, first: undefined, second: undefined, degree: 0, visited: false }),
    );
    return node;
  }
}

function link(node: GraphNode, neighbour: GraphNode): void {
  if (node.degree++ === 0) node.first = neighbour;
  else node.second = neighbour;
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
