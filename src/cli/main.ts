#!/usr/bin/env node
import { printProblem } from './command';
import { run } from './run';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early; a full disk must not pass for success.
  if (error.code === 'EPIPE') process.exit(0);
  printProblem(`The output could not be written: ${error.message}`);
  process.exit(1);
});

process.exitCode = await run(process.argv.slice(2));
