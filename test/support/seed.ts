import fc from 'fast-check';

// A fixed seed makes every run the same; SEED=… explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20250626) });
