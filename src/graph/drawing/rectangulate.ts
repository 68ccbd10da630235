// Cuts every face of an orthogonal shape into rectangles, in linear time. Any lengths that keep those rectangles
// closed then give a drawing without crossings.
//
// At a reflex corner, the edge that arrives is extended until it meets the first later edge of the face whose
// direction is one left turn on from it:
//
//     +-------+          +-------+
//     |       |          |       |
//     +-->+   |    =>    +-->+ - +
//         |   |              |   |
//         +---+              +---+

import { NONE } from '../graph.js';

/** `links[4 * node + side]` is the neighbour on that side (right, up, left, down), or `NONE`. */
export type Links = number[];

/** Adds nodes and links to a connected shape that has no node of degree 1, and frames it. */
export function rectangulate(shape: Links): Links {
  const links = shape.slice();
  frame(links, outerReflexDart(links));
  const walked = new Uint8Array(shape.length);
  for (let start = 0; start < shape.length; start++) {
    if (shape[start] === NONE || walked[start]) continue;
    const reflexCorners: { node: number; side: number; rotation: number }[] = [];
    let rotation = 0;
    let lapped = false;
    for (let dart = start; !lapped || reflexCorners.length > 0; lapped ||= dart === start) {
      if (dart < walked.length) walked[dart] = 1;
      const waiting = reflexCorners.at(-1);
      if (waiting?.rotation === rotation - 1) {
        const foot = split(links, dart);
        join(links, waiting.node, waiting.side, foot);
        reflexCorners.pop();
        dart = 4 * foot + (dart & 3);
        continue;
      }
      const turn = turnAfter(links, dart);
      if (turn < 0) reflexCorners.push({ node: links[dart], side: dart & 3, rotation });
      rotation += turn;
      dart = follow(links, dart, turn);
    }
  }
  return links;
}

export function addNode(links: Links): number {
  return links.push(NONE, NONE, NONE, NONE) / 4 - 1;
}

export function join(links: Links, from: number, side: number, to: number): void {
  links[4 * from + side] = to;
  links[4 * to + (side ^ 2)] = from;
}

/** The leftmost way on: 1 is left, 0 straight and -1 right. */
function turnAfter(links: Links, dart: number): number {
  if (links[follow(links, dart, 1)] !== NONE) return 1;
  return links[follow(links, dart, 0)] === NONE ? -1 : 0;
}

function follow(links: Links, dart: number, turn: number): number {
  return 4 * links[dart] + ((dart + turn) & 3);
}

function split(links: Links, dart: number): number {
  const middle = addNode(links);
  join(links, middle, dart & 3, links[dart]);
  join(links, dart >> 2, dart & 3, middle);
  return middle;
}

/** A dart that arrives at a reflex corner of the outer face, the only face whose turns sum to the right. */
function outerReflexDart(links: Links): number {
  const walked = new Uint8Array(links.length);
  for (let start = 0; start < links.length; start++) {
    let rotation = 0;
    let reflex = NONE;
    for (let dart = start; links[dart] !== NONE && !walked[dart];) {
      walked[dart] = 1;
      const turn = turnAfter(links, dart);
      if (turn < 0) reflex = dart;
      rotation += turn;
      dart = follow(links, dart, turn);
    }
    if (rotation < 0) return reflex;
  }
  throw new Error('the shape has no outer face');
}

/** Ties a rectangle around the shape, which turns the outer face into an inner one. */
function frame(links: Links, reflexDart: number): void {
  const foot = addNode(links);
  join(links, links[reflexDart], reflexDart & 3, foot);
  let corner = foot;
  for (let turn = 1; turn <= 5; turn++) {
    const following = turn < 5 ? addNode(links) : foot;
    join(links, corner, (reflexDart + turn) & 3, following);
    corner = following;
  }
}
