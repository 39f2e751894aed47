import { describe, expect, it } from 'vitest';
import { bundle, bytesGained } from '../../bench/size/bundle';

const importing = (name) => bundle(`import { ${name} } from 'define-enum'; console.log(${name});`);

it('adds at most 6,700 gzipped bytes to a program that imports defineEnum', () => {
  expect(bytesGained("import { defineEnum } from 'define-enum'", 'defineEnum')).toBeLessThanOrEqual(
    6700,
  );
});

it.each([
  ['pickMembers', 'Expected a list of keys'],
  ['omitMembers', 'Expected a list of keys'],
  ['extendEnum', 'no members to add'],
  ['withProps', 'already has the property'],
  ['openEnum', 'expected a string or finite number'],
  ['enumMap', 'where null would do'],
  ['enumSet', 'complement'],
  ['nextMember', '.at('],
  ['previousMember', '.at('],
  ['toJsonSchema', 'x-enum-varnames'],
  ['storedValues', 'defineFlags or defineVariants returns'],
  ['breakingChanges', 'no longer reads'],
  ['comparator', 'made by defineEnum'],
  ['defineFlags', 'unknownBits'],
  ['defineFlags', 'isSafeInteger'],
  ['defineVariants', 'synchronous'],
])('leaves %s out of that program', (name, trace) => {
  expect(importing(name)).toContain(trace);
  expect(importing('defineEnum')).not.toContain(trace);
});

it('adds nothing to a program that uses none of it', () => {
  expect(bundle("import * as unused from 'define-enum';")).toBe('');
});

it('brings nothing else with isOneOf', () => {
  expect(bundle("import { isOneOf } from 'define-enum'; console.log(isOneOf);").trim()).toMatch(
    /^function \w\(\w,\w\)\{return \w\.includes\(\w\)\}console\.log\(\w\);$/,
  );
});

describe('define-enum/mini', () => {
  it('adds at most 950 gzipped bytes', () => {
    const gained = bytesGained("import { defineEnum } from 'define-enum/mini'", 'defineEnum');
    expect(gained).toBeLessThanOrEqual(950);
  });

  it('adds nothing where it is not used', () => {
    expect(bundle("import * as unused from 'define-enum/mini';")).toBe('');
  });
});
