#!/usr/bin/env node
import { run } from './cli/run.js';

// If even an error cannot be printed, the exit status must still be right.
process.stderr.on('error', () => {});

process.exitCode = await run(process.argv.slice(2));
