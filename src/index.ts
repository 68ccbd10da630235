// The public API. It runs in a browser too; what needs Node is in `dispersive-agp/node`.
export { check, type CheckResult } from './check/check.js';
export { compile, type Compilation, type CompileOptions } from './check/compile.js';
export { CheckError, InputError, LimitError } from './errors.js';
export { parseDimacs } from './formats/dimacs.js';
export { writeInstance } from './formats/instance-json.js';
export { parseInstance } from './formats/parse-instance.js';
export type { Assignment, Cnf } from './formula/cnf.js';
export type { Exact } from './geometry/exact.js';
export type { Point, Polygon } from './geometry/polygon.js';
export type { CompiledInstance, Instance } from './reduction/instance.js';
