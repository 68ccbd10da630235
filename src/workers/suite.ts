import { buildEntry } from '../suite/entry.js';
import { serve } from '../threads/serve.js';

await serve(buildEntry);
