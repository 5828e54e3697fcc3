import fc from 'fast-check';

fc.configureGlobal({ seed: 14080, numRuns: 100 });
