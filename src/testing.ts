// For property-testing the reduction with fast-check.
export { selfTest, type SelfTestOptions, type SelfTestResult } from './pipeline/selftest.js';
export { cnfFormula, p3satFormula } from './formula/arbitraries.js';
