import { attempt } from '../suite/run/attempt.js';
import { serve } from '../threads/serve.js';

await serve(attempt);
