// Who may import whom. docs/architecture.md says what each folder holds.

/** Each folder may import itself, `support`, `generated`, and these with all that they may import in turn. */
const RESTS_ON = {
  support: [],
  browser: [],
  graph: [],
  geometry: [],
  formula: ['graph'],
  gadgets: ['geometry'],
  reduction: ['formula', 'gadgets'],
  // The solver sees only the boundary, which is what makes a check a check.
  solver: ['geometry'],
  formats: ['reduction', 'solver'],
  certify: ['formats'],
  // The search is not trusted, so nothing that judges may rest on it.
  search: ['certify'],
  pipeline: ['certify'],
  render: ['pipeline'],
  app: ['render'],
  files: ['render'],
  outside: ['files'],
  threads: ['solver'],
  suite: ['outside', 'threads'],
  workers: ['suite', 'search'],
  cli: ['workers', 'app'],
  library: ['suite', 'search', 'app'],
};
const ON_NODE = ['files', 'outside', 'threads', 'suite', 'workers', 'cli'];

function reachOf(folder) {
  const reached = new Set([folder, 'support', 'generated']);
  for (const each of reached) for (const next of RESTS_ON[each] ?? []) reached.add(next);
  return [...reached];
}

const inFolders = (folders) => `^src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...Object.keys(RESTS_ON).map((folder) =>
      rule(
        `layer-${folder}`,
        { path: inFolders([folder]) },
        { path: '^src/[^/]+/', pathNot: inFolders(reachOf(folder)) },
      ),
    ),
    rule(
      'folder-without-a-rule',
      { path: '^src/[^/]+/', pathNot: inFolders([...Object.keys(RESTS_ON), 'generated']) },
      {},
    ),
    rule('entry-points-are-on-top', { path: '^src/[^/]+/', pathNot: '^src/library/' }, { path: '^src/[^/]+$' }),
    rule('runs-in-a-browser', { path: '^src/[^/]+/', pathNot: inFolders(ON_NODE) }, { dependencyTypes: ['core'] }),
    rule(
      'verifier-has-its-own-way',
      { path: '^src/solver/verify\\.ts$' },
      { path: '^src/solver/', pathNot: '^src/solver/distance\\.ts$', reachable: true },
    ),
    rule(
      'reasons-are-checked-apart',
      { path: '^src/solver/explain/check-reason\\.ts$' },
      { path: '^src/solver/', pathNot: '^src/solver/(proofs/|explain/reason\\.ts$)' },
    ),
    rule('unresolved', { path: '^src/' }, { path: '^\\.', couldNotResolve: true }),
  ],
  options: { parser: 'swc', doNotFollow: { path: 'node_modules|^src/generated' }, tsPreCompilationDeps: true },
};
