import { doJob } from '../search/job.js';
import { serve } from '../threads/serve.js';

await serve(doJob);
