#!/usr/bin/env node
import { run } from './cli/run.js';

// Where not even an error can be printed, the exit status must still tell.
process.stderr.on('error', () => {});

process.exitCode = await run(process.argv.slice(2));
