import { defineEnum } from 'define-enum';
import { expectType } from 'tsd';

// @ts-expect-error no members
defineEnum([]);
// @ts-expect-error no members
defineEnum({});
// @ts-expect-error not a definition
defineEnum('abc');
// @ts-expect-error a shared value
defineEnum({ A: 1, B: 1 });
// @ts-expect-error a shared value in rows
defineEnum({ A: { value: 'B' }, B: { label: 'b' } });
// @ts-expect-error a repeated item
defineEnum(['a', 'b', 'a']);
// @ts-expect-error a value that is no string or number
defineEnum({ A: true });
// @ts-expect-error a value that is no string or number
defineEnum({ A: null });
// @ts-expect-error a value that is no string or number
defineEnum({ A: [1] });
// @ts-expect-error a value that is no string or number
defineEnum({ A: { value: 1n } });
// @ts-expect-error a value that is no string or number
defineEnum(['a', null]);
// @ts-expect-error a reserved row property
defineEnum({ A: { key: 'a' } });
// @ts-expect-error a reserved row property
defineEnum({ A: { ordinal: 1 } });

// @ts-expect-error the default names no key
defineEnum({ A: 'a' }, { default: 'a' });
// @ts-expect-error the alias names no key
defineEnum({ A: 'a' }, { aliases: { x: 'B' } });
// @ts-expect-error the alias is another member's value
defineEnum({ A: 'a', B: 'b' }, { aliases: { b: 'A' } });
// @ts-expect-error a shared lookup property
defineEnum({ A: { code: 1 }, B: { code: 1 } }, { lookups: ['code'] });
// @ts-expect-error no row has the property
defineEnum({ A: { code: 1 } }, { lookups: ['label'] });
// @ts-expect-error byValue is taken
defineEnum({ A: { Value: 1 } }, { lookups: ['Value'] });
// @ts-expect-error both would be byCode
defineEnum({ A: { code: 1, Code: 2 } }, { lookups: ['code', 'Code'] });
// @ts-expect-error an unknown option
defineEnum({ A: 'a' }, { ignorecase: true });
// @ts-expect-error an unknown option beside a known one
defineEnum({ A: 'a' }, { trim: true, ignorecase: true });
// @ts-expect-error an option of the wrong type
defineEnum({ A: 'a' }, { trim: 'yes' });
// @ts-expect-error a lambda hides no mistake
defineEnum({ A: 1, B: 1 }, { message: (issue) => `${issue.enumName}` });

// What looks wrong and is not
defineEnum({ A: 'a', B: 'b' }, { aliases: { a: 'A' } });
defineEnum({ A: 1, B: 2 }, { aliases: { 2: 'A' } });
defineEnum({ A: { code: null }, B: { code: null }, C: { code: 1 } }, { lookups: ['code'] });
defineEnum(
  { A: { value: 1, code: 'x' }, B: { value: 1, code: 'x' } },
  { allowDuplicates: true, lookups: ['code'] },
);
const Twins = defineEnum(
  { A: 1, B: 1 },
  { allowDuplicates: true, default: 'A', message: (issue) => `${issue.enumName}` },
);
expectType<1>(Twins.parseOr(0));
