// Pictures of the four facts that the hall's proof rests on. Viewers, paths and unseen floor are measured in small
// halls of the least distance; a greater distance only moves the parts further apart.
import type { Assignment, Cnf } from '../../formula/cnf.js';
import { cornersOf, grown, hull } from '../../geometry/box.js';
import { boundsOf, type Box } from '../../geometry/polygon.js';
import { mouthOf, type Hall } from '../../reduction/hall/layout.js';
import { hallOf, LEAST_HALL_DISTANCE, reduceToHall } from '../../reduction/hall/reduction.js';
import type { CompiledInstance } from '../../reduction/instance.js';
import type { Sketch } from '../gadget/arrangement.js';
import { factFigure, magnified, Specimen } from '../gadget/specimen.js';
import type { OpenFigure } from '../scene/scene.js';
import { panelOf } from '../scene/stages.js';
import { storyOf } from '../scene/story.js';

export function factFigures(): Record<string, OpenFigure> {
  const opposed = new Sample({ variables: 1, clauses: [[1], [-1]] });
  const chained = new Sample({
    variables: 2,
    clauses: [
      [1, -2],
      [1, 2],
    ],
  });
  const [lone] = opposed.hall.rows;
  const row = grown(hull([lone.switch, lone.positive[0].body, lone.negative[0].body]), 1.5);
  const [first, second] = chained.hall.rows[0].positive;
  const { notch, dummy } = opposed.hall.columns[0];
  const top = grown(hull([notch, dummy]), 0.7);
  const whole = boundsOf(chained.instance.polygon);
  return {
    switch: factFigure('A switch holds at most one guard', 8, 16, [
      magnified(opposed.corners('corners', lone.switch, lone.switch, grown(lone.switch, 0.8)), 2.5),
      opposed.assigned('true: the guard is on top', [true], row, false),
      opposed.assigned('false: the guard is below', [false], row, false),
    ]),
    hook: factFigure('A guard on an outer corner needs one on the hook before', 20, 30, [
      magnified(chained.corners('mouth and corners', mouthOf(first), first.body, grown(first.body, 0.8)), 1.5),
      chained.seenBy('the viewers of a mouth', [mouthOf(second)], grown(hull([first.body, second.body]), 1)),
    ]),
    notch: factFigure("A notch needs a guard on one of its clause's hooks", 14, 14, [
      magnified(opposed.seenBy('the viewers of a dummy', [dummy], top), 3),
      magnified(opposed.corners('dummy and notch', dummy, notch, top), 3),
      opposed.seenBy('the viewers of a notch', [notch], grown(hull([lone.positive[0].body, top]), 1)),
    ]),
    steps: factFigure('The guards see all but the notches of violated clauses', 8.5, 10, [
      chained.assigned('both clauses hold', [true, false], whole, true),
      chained.assigned('C₂ is violated', [false, false], whole, true),
    ]),
  };
}

class Sample extends Specimen {
  readonly instance: CompiledInstance;
  readonly hall: Hall;

  constructor(formula: Cnf) {
    const instance = reduceToHall(formula, LEAST_HALL_DISTANCE);
    super(instance.polygon);
    this.instance = instance;
    this.hall = hallOf(instance.provenance);
  }

  corners(subject: string, one: Box, other: Box, window: Box): Sketch {
    return this.apart(subject, cornersOf(one), cornersOf(other), window);
  }

  assigned(caption: string, assignment: Assignment, box: Box, named: boolean): Sketch {
    const story = storyOf(this.instance, undefined, assignment);
    return (gauge, look) => {
      const labels = named && look.labels !== false;
      const [near, far] = [6 * gauge.pixel, (labels ? 36 : 6) * gauge.pixel];
      const window: Box = [box[0] - far, box[1] - near, box[2] + near, box[3] + far];
      return { ...panelOf(this.instance, 'polygon', { ...story, labels }, { window, gauge, glance: gauge }), caption };
    };
  }
}
