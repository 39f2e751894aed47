// Usage: node count.js <failed steps> <report path without its extension>...
import console from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

const [failedSteps, ...suites] = process.argv.slice(2);
let passed = 0;
let failed = Number(failedSteps);

for (const suite of suites) {
  const report = existsSync(`${suite}.json`)
    ? JSON.parse(readFileSync(`${suite}.json`, 'utf8'))
    : {};
  const crashed = readFileSync(`${suite}.status`, 'utf8').trim() !== '0';
  passed += report.numPassedTests ?? 0;
  // A suite can fail with no failed test, as when a file does not load.
  failed += report.numFailedTests || Number(crashed);
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
