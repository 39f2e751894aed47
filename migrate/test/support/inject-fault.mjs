// Preloaded into the command. It counts the file operations of the write, and strikes at FAULT_STEP.
import fs from 'node:fs';
import process from 'node:process';

const { FAULT, FAULT_CODE = 'EIO', FAULT_STEP, FAULT_LOG } = process.env;
const OPERATIONS = 'open write fstat fchown fchmod fsync close readFile stat link rename unlink';
const { appendFileSync } = fs;
const steps = [];
let isNested = false;

const failure = (code) => Object.assign(new Error(`${code}: injected`), { code });
const needsSpace = (name, args) => name === 'write' || name === 'link' || args[1] === 'wx';

function strike(name, args, perform) {
  const step = steps.push(name);
  if (FAULT === 'no-hard-links' && name === 'link') throw failure(FAULT_CODE);
  if (FAULT === 'foreign-group' && name === 'fchown') throw failure('EPERM');
  if (FAULT === 'foreign-group' && name === 'fstat') return { ...perform(args), gid: -2 };
  if (FAULT === 'held-for-good' && name === 'rename' && args[0].endsWith('.new'))
    throw failure('EPERM');
  // A disk stays full, so undoing must do without space.
  if (FAULT === 'full-disk' && step > FAULT_STEP && needsSpace(name, args)) throw failure('ENOSPC');
  if (step !== Number(FAULT_STEP)) return perform(args);

  if (FAULT === 'lying-write') return perform([args[0], args[1].subarray(0, 9)]) && args[1].length;
  if (!FAULT.startsWith('SIG')) throw failure(FAULT === 'full-disk' ? 'ENOSPC' : FAULT_CODE);
  process.kill(process.pid, FAULT);
  return perform(args);
}

for (const name of OPERATIONS.split(' ')) {
  const original = fs[`${name}Sync`];
  const perform = (args) => {
    isNested = true;
    try {
      return original(...args);
    } finally {
      isNested = false;
    }
  };
  fs[`${name}Sync`] = (...args) => {
    const hasBegun = steps.length > 0 || args[1] === 'wx';
    const isOutput = args[0] === 1 || args[0] === 2;
    return hasBegun && !isNested && !isOutput ? strike(name, args, perform) : original(...args);
  };
}

process.on('exit', () => {
  isNested = true;
  if (FAULT_LOG) appendFileSync(FAULT_LOG, JSON.stringify(steps));
});
