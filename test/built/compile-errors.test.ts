import { expect, it } from 'vitest';
import { errorsIn } from '../support/language-service';

const Color = "const Color = defineEnum({ Red: 'red', Green: 'green' }, { brand: 'Color' });";
const Plain = "const Plain = defineEnum({ Red: 'red', Green: 'green' });";
const Tag = "declare enum Tag { Red = 'red', Green = 'green' }";

/** A definition, then uses of it that must not add errors of their own. */
const defined = (args) =>
  `const E = defineEnum(${args}); E.parse(''); E.values; E.has(E.byValue(1));`;

it.each([
  ['an empty list', defined('[]'), 'at least one member'],
  ['an empty record', defined('{}'), 'at least one member'],
  [
    'a shared value',
    `${defined('{ Ok: 200, Fine: 200, Lost: 404 }')} E.Lost;`,
    "'Ok' and 'Fine' share",
  ],
  ['a value shared by many', defined('{ A: 1, B: 1, C: 1, D: 1, F: 1 }'), 'share the value 1'],
  ['a repeated item', defined("['draft', 'live', 'draft']"), "'draft' is in the list twice"],
  ['a bad value', defined("{ Yes: true, No: 'no' }"), "value of 'Yes'"],
  ['a bad item', defined("['yes', null]"), 'Each item'],
  ['a row with no key or value', defined("[{ key: 'A' }, { label: 'b' }]"), 'at index 1'],
  ['a row with a number as its key', defined('[{ key: 1, value: 1 }]'), 'a string as its key'],
  ['a row with a bad value', defined("[{ key: 'A' }, { key: 'B', value: true }]"), 'at index 1'],
  ['a row with an ordinal', defined("[{ key: 'A', ordinal: 1 }]"), 'named ordinal'],
  ['rows from data without a key', defined('[] as { code: string }[]'), 'a string as its key'],
  ['a repeated row key', defined("[{ key: 'A', value: 1 }, { key: 'A', value: 2 }]"), "key 'A'"],
  [
    'a value shared in a list of rows',
    defined("[{ key: 'A', value: 1 }, { key: 'B', value: 1 }]"),
    "'A' and 'B' share the value 1",
  ],
  [
    'an item shared by two lookup lists',
    defined("{ Jpeg: { ext: ['jpg', 'jpe'] }, Old: { ext: ['jpe'] } }, { lookups: ['ext'] }"),
    "'Jpeg' and 'Old' share the ext 'jpe'",
  ],
  [
    'what a namespace adds to an enum',
    `enum Size { S = 's' } namespace Size { export const labels = { s: 'Small' }; } ${defined('Size')}`,
    "'labels' comes from a namespace",
  ],
  ['a reserved row property', defined("{ Enter: { key: 'Return' } }"), "row 'Enter'"],
  ['an unknown default', defined("{ Red: 'red' }, { default: 'red' }"), "default 'red'"],
  [
    'an alias for no key',
    defined("{ Red: 'red' }, { aliases: { crimson: 'Rde' } }"),
    "'crimson' names 'Rde'",
  ],
  [
    'an alias that is a value',
    defined("{ Red: 'red', Pink: 'pink' }, { aliases: { pink: 'Red' } }"),
    "value of 'Pink'",
  ],
  [
    'a shared lookup property',
    defined("{ Canada: { dial: 1 }, USA: { dial: 1 } }, { lookups: ['dial'] }"),
    "'Canada' and 'USA'",
  ],
  ['a lookup that no row has', defined("{ Canada: { dial: 1 } }, { lookups: ['dail'] }"), "'dail'"],
  [
    'a lookup whose name is taken',
    defined("{ Canada: { dial: 1 } }, { lookups: ['value'] }"),
    'byValue',
  ],
  ['an unknown option', defined("['a'], { ignorecase: true }"), "'ignorecase'"],
  [
    'an unknown option beside a known one',
    defined("['a'], { trim: true, ignorecase: true }"),
    "'ignorecase'",
  ],
  ['an option of the wrong type', defined("['a'], { trim: 'yes' }"), 'boolean'],
  [
    'a bare string for a brand',
    `${Color} const color: EnumValue<typeof Color> = 'red';`,
    '"Color"',
  ],
  [
    'a missing handler',
    `${Color} Color.match(Color.Red, { Red: () => 1 });`,
    "'Green' must have a handler",
  ],
  [
    'an extra handler',
    `${Color} Color.match(Color.Red, { Red: () => 1, Green: () => 2, Blue: () => 3 });`,
    "no key 'Blue'",
  ],
  [
    'a mirror with another value',
    `${Tag} ${defined("mirror<typeof Tag>({ Red: 'red', Green: 'gren' })")}`,
    '"green"',
  ],
  [
    'a mirror that lacks a member',
    `${Tag} ${defined("mirror<typeof Tag>({ Red: 'red' })")}`,
    "'Green' is missing",
  ],
  [
    'a mirror with an extra member',
    `${Tag} ${defined("mirror<typeof Tag>({ Red: 'red', Green: 'green', Blue: 'blue' })")}`,
    "'Blue' does not exist",
  ],
  [
    'a mirror of a const enum that is kept in a variable',
    'declare const enum Tag { A = 0 } const held = mirror<typeof Tag>({ A: 0 }); defineEnum(held);',
    "'const' enums can only be used",
  ],
  [
    'a mirror without typeof',
    `${Tag} mirror<Tag>({ Red: 'red', Green: 'green' });`,
    'Write typeof',
  ],
  ['a mirror of nothing', "mirror({ Red: 'red' });", 'Name the declared enum'],
  ['an extension with a taken key', `${Color} extendEnum(Color, { Red: 'crimson' });`, "key 'Red'"],
  [
    'an extension with a taken value',
    `${Color} extendEnum(Color, { Rouge: 'red' });`,
    "'Red' and 'Rouge'",
  ],
  ['a pick of no key', `${Color} pickMembers(Color, ['Rde']);`, '"Rde"'],
  ['a missing row', `${Color} withProps(Color, { Red: { hex: 1 } });`, "'Green' must have a row"],
  [
    'a taken property',
    `${Color} withProps(Color, { Red: { value: 1 }, Green: {} });`,
    "'Red' already has",
  ],
  ['a map that lacks a key', `${Color} enumMap(Color, { Red: 1 });`, "'Green' must have a value"],
  [
    'a member as the default',
    `${Color} defineEnum(Color, { default: Color.Green });`,
    "write 'Green', the key of the value 'green'",
  ],
  ['a number as the default', defined('{ Ok: 200 }, { default: 200 }'), "write 'Ok'"],
  ['a value in an alias', defined("{ Red: 'red' }, { aliases: { r: 'red' } }"), "write 'Red'"],
  ['a value in a pick', `${Color} pickMembers(Color, [Color.Red]);`, "write 'Red'"],
  [
    'a map by value',
    `${Plain} enumMap(Plain, { [Plain.Red]: 1, [Plain.Green]: 2 });`,
    'the key of the value',
  ],
  [
    'a map by branded value',
    `${Color} enumMap(Color, { [Color.Red]: 1 });`,
    'each key by its name',
  ],
  ['rows by value', `${Plain} withProps(Plain, { red: {}, Green: {} });`, "write 'Red'"],
  ['handlers by value', `${Plain} Plain.match('red', { red: () => 1 }, () => 0);`, "write 'Red'"],
  [
    'a handler that is no function',
    `${Plain} Plain.match('red', { Red: 'stop', Green: () => 'go' });`,
    "handler of 'Red' must be a function",
  ],
  [
    'a handler of another member',
    `${Plain} Plain.match('red', { Red: (member: number) => member, Green: () => 1 });`,
    "'(member: number) => number' is not assignable",
  ],
  [
    'an enum without the row',
    `${Plain} const labelled: EnumOf<string, { label: string }> = Plain;`,
    "'label' is missing",
  ],
  [
    'a subset of a small enum',
    "import * as mini from 'define-enum/mini'; omitMembers(mini.defineEnum(['a', 'b']), ['a']);",
    'pass its members',
  ],
  [
    'a map under type arguments that lacks a key',
    `${Plain} enumMap<typeof Plain, string[]>(Plain, { Red: [] }).get('red').length;`,
    "'Green' is missing",
  ],
  ['flags as a definition', "defineEnum(defineFlags(['Read']));", 'pass flags.members'],
  ['variants as a definition', 'defineEnum(defineVariants({ None: null }));', 'pass variants.tags'],
  ['flags of mixed kinds', 'defineFlags({ Read: 1, Write: 2n });', "'Write'"],
])('%s gives one error that names the cause', (_, source, cause) => {
  const errors = errorsIn(source);
  expect(errors).toEqual([expect.stringContaining(cause)]);
  expect(errors[0]).toMatchSnapshot();
});
