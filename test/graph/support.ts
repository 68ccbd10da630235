import fc from 'fast-check';

export const graphOf = (nodes, edges) => ({ nodes, ends: Int32Array.from(edges.flat()) });

export const smallGraph = (maxNodes, maxEdges) =>
  fc.integer({ min: 1, max: maxNodes }).chain((nodes) => {
    const node = fc.noBias(fc.nat(nodes - 1));
    return fc.array(fc.tuple(node, node), { maxLength: maxEdges, size: 'max' }).map((edges) => graphOf(nodes, edges));
  });

function orbits(size, step) {
  const seen = new Uint8Array(size);
  let count = 0;
  for (let start = 0; start < size; start++) {
    if (!seen[start]) count++;
    for (let at = start; !seen[at]; at = step(at)) seen[at] = 1;
  }
  return count;
}

/** Whether `next` is one cycle around each node, and Euler's formula holds in every component. */
export function isPlane({ nodes, ends, next }) {
  if (new Set(next).size !== ends.length || next.some((after, dart) => ends[after] !== ends[dart])) return false;
  const used = new Set(ends).size;
  if (orbits(ends.length, (dart) => next[dart]) !== used) return false;
  const leader = Int32Array.from({ length: nodes }, (_, node) => node);
  const find = (node) => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (let dart = 0; dart < ends.length; dart += 2) leader[find(ends[dart])] = find(ends[dart + 1]);
  const components = new Set(ends.map(find)).size;
  return used - ends.length / 2 + orbits(ends.length, (dart) => next[dart ^ 1]) === 2 * components;
}

/** Wagner's theorem, by trying every contraction: the graph has a K5 or K3,3 minor. */
export function hasForbiddenMinor({ nodes, ends }) {
  const start = Array.from({ length: nodes }, () => 0);
  ends.forEach((node, dart) => node !== ends[dart ^ 1] && (start[node] |= 1 << ends[dart ^ 1]));
  const bits = (mask) => start.map((_, node) => node).filter((node) => (mask >> node) & 1);
  const queue = new Map([[start.join(), start]]);
  for (const near of queue.values()) {
    const live = near.map((_, node) => node).filter((node) => near[node] !== 0);
    if (live.length < 5) continue;
    if (live.filter((node) => bits(near[node]).length === live.length - 1).length >= 5) return true;
    for (const a of live) {
      for (const b of live.filter((node) => node > a)) {
        if (live.some((c) => c > b && bits(near[a] & near[b] & near[c]).length >= 3)) return true;
        if (!((near[a] >> b) & 1)) continue;
        const joined = near.map((mask) => ((mask >> b) & 1 ? (mask ^ (1 << b)) | (1 << a) : mask));
        joined[a] = (near[a] | near[b]) & ~(1 << a) & ~(1 << b);
        joined[b] = 0;
        queue.set(joined.join(), joined);
      }
    }
  }
  return false;
}
