import { defineEnum, type EnumOf } from 'define-enum';
import { expectTypeOf } from 'expect-type';
import { expect, it } from 'vitest';

// A wrong `expectTypeOf` fails only under tsc, which types.test.ts runs on this file.

it('gives the literal key for a literal value', () => {
  const key = defineEnum({ Sha1: 'SHA-1', Sha256: 'SHA-256' }).byValue('SHA-256');
  expect(key).toBe('Sha256');
  expectTypeOf(key).toEqualTypeOf<'Sha256'>();
});

it('gives no undefined when there is a default', () => {
  const key = defineEnum({ First: 'first', Second: 'second' }, { default: 'Second' }).byValue(null);
  expect(key).toBe('Second');
  expectTypeOf(key).toEqualTypeOf<'Second'>();
});

it('partitions into a set of the member type', () => {
  const pets = new Set(defineEnum(['DOG', 'CAT']).partition(['DOG', 'CAT', 'BIRD']).valid);
  expect(pets).toEqual(new Set(['DOG', 'CAT']));
  expectTypeOf(pets).toEqualTypeOf<Set<'DOG' | 'CAT'>>();
});

it('serves functions that are written once for every enum', () => {
  const contains = <Value>(subject: EnumOf<Value>, input: unknown): input is Value =>
    subject.has(input);
  const middle = <Value>(subject: EnumOf<Value>) => subject.keys.slice(1, -1).join(', ');
  const Count = defineEnum(['ONE', 'TWO', 'THREE']);
  const found = ['TWO', 'FOUR'].filter((input) => contains(Count, input));
  expect([found, middle(Count)]).toEqual([['TWO'], 'TWO']);
  expectTypeOf(found).toEqualTypeOf<('ONE' | 'TWO' | 'THREE')[]>();
});
