import type { JsonSchema, ToJsonSchema } from '../core/api/json-schema';
import { refuse } from '../core/errors/definition-error';
import { LOWEST_INT32, type FlagTable } from './definition';

/** Whole numbers in a range, cut to those that JSON holds exactly. */
const integers = (lowest: number, highest: number): JsonSchema => ({
  type: 'integer',
  minimum: Math.max(lowest, Number.MIN_SAFE_INTEGER),
  maximum: Math.min(highest, Number.MAX_SAFE_INTEGER),
});

function inputSchema({ options, known, negatives, isSigned32 }: FlagTable): JsonSchema {
  const lowest = isSigned32 ? LOWEST_INT32 : Math.min(0, ...Array.from(negatives.keys(), Number));
  return {
    anyOf: [
      integers(lowest, options.unknownBits ? Infinity : Number(known)),
      { type: 'string' },
      { type: 'array', items: { type: 'string' } },
    ],
  };
}

function outputSchema({ options, known, usesBigInt }: FlagTable): JsonSchema {
  if (usesBigInt) {
    refuse('JSON has no bigint, so these flags have no output schema: describe String(mask).');
  }
  return integers(0, options.unknownBits === 'keep' ? Infinity : Number(known));
}

export const flagsSchema =
  (table: FlagTable): ToJsonSchema =>
  (side) =>
    side === 'input' ? inputSchema(table) : outputSchema(table);
