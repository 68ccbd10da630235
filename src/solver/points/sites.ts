// A *site* is a face that may have to hold a guard. A side or a corner is none if a face around it sees the same
// witnesses, because a guard there can count as that face's. One guard on a site is enough, for a second sees no more.
import type { Polygon } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import { DOWN, LEFT, RIGHT, UP } from '../../support/direction.js';
import { eachList, ListsBuilder, transpose, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { Covering } from '../encoding/clauses.js';
import { limitLiterals } from '../encoding/witnesses.js';
import { Links } from './links.js';
import type { Mesh } from './mesh.js';

/** The covering is by sites, which are numbered from 0. */
export interface Sites extends Pick<Covering, 'viewers' | 'seenBy'> {
  /** The witnesses. */
  readonly cells: readonly number[];
  readonly polygon: Polygon;
  readonly geometry: Links;
}

export function findSites(polygon: Polygon, mesh: Mesh, cells: readonly number[], tick: Tick): Sites {
  const { viewers: viewingFaces, counts } = lookFrom(mesh, cells, tick);
  const faces: number[] = [];
  const siteOf = new Int32Array(mesh.faceRange).fill(NONE);
  counts.forEach((count, face) => {
    tick();
    if (count === 0 || mesh.facesAround(face).some((other) => other !== face && counts[other] === count)) return;
    siteOf[face] = faces.length;
    faces.push(face);
  });
  const builder = new ListsBuilder();
  for (const list of eachList(viewingFaces)) {
    for (const face of list) if (siteOf[face] !== NONE) builder.push(siteOf[face]);
    builder.close();
  }
  const viewers = builder.build();
  return {
    polygon,
    cells,
    geometry: new Links(polygon, mesh, faces, tick),
    viewers,
    seenBy: transpose(viewers, faces.length),
  };
}

/** For each of the cells, the faces that see it; and for each face, how many of the cells it sees. */
export function lookFrom(mesh: Mesh, cells: readonly number[], tick: Tick): { viewers: Lists; counts: Int32Array } {
  const viewers = new ListsBuilder();
  const counts = new Int32Array(mesh.faceRange);
  const lastSeen = new Int32Array(mesh.faceRange).fill(NONE);
  cells.forEach((cell, index) => {
    for (const viewer of cellsInSight(mesh, cell, tick)) {
      for (const face of mesh.facesOf(viewer)) {
        if (lastSeen[face] === index) continue;
        lastSeen[face] = index;
        counts[face]++;
        viewers.push(face);
      }
    }
    viewers.close();
    limitLiterals(viewers.length);
  });
  return { viewers: viewers.build(), counts };
}

/** In each quadrant they form a staircase. The cells in line with this one are met more than once. */
export function cellsInSight(mesh: Mesh, start: number, tick: Tick, most = Infinity): number[] {
  const cells = [];
  for (const sideways of [LEFT, RIGHT]) {
    for (const upright of [DOWN, UP]) {
      let reach = Infinity;
      for (let foot = start; foot !== NONE; foot = mesh.cellBeside(foot, sideways)) {
        let height = 0;
        for (let cell = foot; cell !== NONE && height < reach; cell = mesh.cellBeside(cell, upright), height++) {
          cells.push(cell);
        }
        reach = height;
        tick(height);
        if (cells.length >= most) return cells;
      }
    }
  }
  return cells;
}
