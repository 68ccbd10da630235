// A short reduction to start from: a plainer form of the hall. Each variable has a row, each clause a column, and each
// literal a hook where the two meet. docs/writing-a-reduction.md walks through it.
//
//   npx dagp selftest --reduction examples/ladder.mjs
const HOOK = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 2],
  [0, 2],
  [0, 3],
  [2, 3],
  [2, 0],
];

export default {
  name: 'ladder',
  promises: ['integer'],
  reduce({ variables, clauses }, { distance = 6 }) {
    const columns = clauses
      .map((literals, index) => ({ literals, clause: index + 1, x: (distance + 2) * (index + 1) }))
      .filter(({ literals }) => !literals.some((literal) => literals.includes(-literal)));
    const width = (distance + 2) * (clauses.length + 1) + 3;
    const [left, right, holes, parts, fixed, switches, hooks] = [[], [], [], [], [[0, 0]], [], []];

    let level = 0;
    for (let variable = 1; variable <= variables; variable++) {
      const [above, below] = [variable, -variable].map((sign) =>
        columns.filter(({ literals }) => literals.includes(sign)),
      );
      const [wall, y] = [1 - variable, level + distance + 1 + 2 * below.length];
      level = y + distance + 1 + 2 * above.length;
      left.push([wall, y - 1], [wall + 1, y - 1], [wall + 1, y + 1], [wall, y + 1], [wall, level], [wall - 1, level]);
      right.push([width - wall, y], [width - wall + 1, y]);
      fixed.push([wall, level], [width - wall, y]);
      switches.push({ x: wall + 1, y });
      parts.push({ kind: 'switch', variable, box: [wall, y - 1, wall + 1, y + 1] });
      hooks.push(...above.map((column, k) => ({ ...column, variable, up: true, y: y + 2 * k })));
      hooks.push(...below.map((column, k) => ({ ...column, variable, up: false, y: y - 3 - 2 * k })));
    }
    for (const { variable, clause, x, y } of hooks) {
      holes.push(HOOK.map(([dx, dy]) => [x + dx, y + dy]));
      parts.push({ kind: 'hook', variable, clause, box: [x, y, x + 2, y + 3] });
    }

    const top = level + distance;
    const dent = (x) => [
      [x, top],
      [x, top + 1],
      [x + 1, top + 1],
      [x + 1, top],
    ];
    for (const { clause, x } of columns) {
      fixed.push([x + 5, top]);
      parts.push({ kind: 'notch', clause, box: [x + 2, top, x + 5, top + 1] });
    }
    const ceiling = columns.flatMap(({ x }) => [...dent(x + 2), ...dent(x + 4)]);

    return {
      outer: [[0, 0], ...left, [-variables, top], ...ceiling, [width + variables, top], ...right.reverse(), [width, 0]],
      holes,
      distance,
      gap: 6,
      guards: (values) => [
        ...fixed,
        ...switches.map(({ x, y }, index) => [x, values[index] ? y + 1 : y - 1]),
        ...hooks.map(({ variable, up, x, y }) =>
          values[variable - 1] === up ? [x + 2, up ? y + 3 : y] : [x, up ? y + 1 : y + 2],
        ),
      ],
      assignment: (guards) => switches.map(({ x, y }) => guards.some(([gx, gy]) => gy === y + 1 && gx <= x)),
      parts,
    };
  },
};
