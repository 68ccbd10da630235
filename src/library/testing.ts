import * as api from '../testing.js';
import { checked } from './checked.js';
import * as the from './rules.js';

export * from '../testing.js';

export const selfTest = checked('selfTest', api.selfTest, `${the.GADGETS} ${the.REDUCTION} runs seed formula`);
