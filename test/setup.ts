import fc from 'fast-check';

// `npm run fuzz` takes a new seed each time; a failure prints it.
fc.configureGlobal(process.env.FUZZ ? { numRuns: 10_000 } : { numRuns: 300, seed: 20_261_220 });
