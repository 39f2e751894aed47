import * as today from 'define-enum';
import * as todaysMini from 'define-enum/mini';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { RELEASES } from './releases';
import { loadRelease } from './support/build';
import { expectNoBreak } from './support/expect-no-break';
import { attempt, enumCases, flagCases, sample } from './support/generate';

const ENUM_CASES = sample(enumCases, 3000);

/** Each gives `undefined` for a miss. */
const ENUM_QUESTIONS = {
  has: (subject, input) => subject.has(input) || undefined,
  hasKey: (subject, input) => subject.hasKey(input) || undefined,
  parseOr: (subject, input) => subject.parseOr(input, undefined),
  byValue: (subject, input) => subject.byValue(input),
  fromKey: (subject, input) => subject.fromKey(input),
  byOrdinal: (subject, input) => subject.byOrdinal?.(input),
  byCode: (subject, input) => subject.byCode?.(input),
  validate: (subject, input) => subject.has(input) && subject['~standard']?.validate(input).value,
};

const FLAG_QUESTIONS = {
  has: (subject, input) => subject.has(input) || undefined,
  parseOr: (subject, input) => subject.parseOr(input, undefined),
  format: (subject, input) => attempt(() => subject.format(subject.parse(input))),
  keysOf: (subject, input) => attempt(() => subject.keysOf(subject.parse(input))),
};

const shapeOf = ({ values, keys, entries, members }) => ({ values, keys, entries, members });

/**
 * Builds each case with every release and with today's build, and fails where an answer that a
 * release gave has changed. `kindOf` names a change that may be among the intended ones.
 */
function compare(scope, { cases, build, questions, kindOf = () => undefined, entry = 'index' }) {
  const breaks = [];
  for (const { commit } of RELEASES) {
    const release = loadRelease(commit, entry);
    if (!release) continue;
    let answers = 0;
    for (const each of cases) {
      const then = attempt(() => build(release, each));
      if (!then) continue;
      const now = attempt(() => build(entry === 'mini' ? todaysMini : today, each));
      const report = (change) => {
        const details = inspect(
          { ...each, inputs: undefined, ...change },
          { depth: 4, breakLength: Infinity, compact: true },
        );
        breaks.push([`${scope}${commit}: ${kindOf(each, change) ?? 'changed'}`, details]);
      };
      if (!now) report({ question: 'define' });
      else if (!isDeepStrictEqual(shapeOf(then), shapeOf(now))) report({ question: 'shape' });
      for (const [question, ask] of Object.entries(now ? questions : {})) {
        for (const input of each.inputs) {
          const was = ask(then, input);
          if (was === undefined) continue;
          answers++;
          const is = ask(now, input);
          if (was !== is && !isDeepStrictEqual(was, is)) report({ question, input, was, is });
        }
      }
    }
    expect(answers).toBeGreaterThan(cases.length);
  }
  expectNoBreak(scope, breaks);
}

const defineWith = (library, { definition, options }) => library.defineEnum(definition, options);

function kindOfChange({ definition, options }, { question, input }) {
  const hasList = Object.values(definition).some(
    (row) => Array.isArray(row.code) && row.code.length,
  );
  if (hasList && ['define', 'byCode'].includes(question)) return 'a lookup on lists';
  const isAboutANumeral = options.numericStrings && options.ignoreSeparators && /\d/.test(input);
  return isAboutANumeral ? 'a numeral among separators' : undefined;
}

it('gives the same member for what an enum accepted', () => {
  compare('enums/', {
    cases: ENUM_CASES,
    build: defineWith,
    questions: ENUM_QUESTIONS,
    kindOf: kindOfChange,
  });
});

it('gives the same member for what a subset accepted', () => {
  function kindOf(each, change) {
    const property = { fromKey: 'key', byCode: 'code' }[change.question] ?? 'value';
    const meant = attempt(() => defineWith(today, each).entryBy(property, change.input));
    const isNowAMiss = 'input' in change && change.is === undefined;
    return isNowAMiss && each.removed.includes(meant?.key)
      ? 'it stood for a removed member'
      : kindOfChange(each, change);
  }
  const build = (library, each) => library.omitMembers(defineWith(library, each), each.removed);
  compare('subsets/', { cases: ENUM_CASES, build, questions: ENUM_QUESTIONS, kindOf });
});

it('gives the same member for what the small entry accepted', () => {
  const build = (library, { definition, options: { allowDuplicates } }) =>
    library.defineEnum(definition, { allowDuplicates });
  compare('mini/', {
    cases: ENUM_CASES.slice(0, 600),
    build,
    questions: ENUM_QUESTIONS,
    entry: 'mini',
  });
});

it('gives the same mask for what flags accepted', () => {
  const build = (library, { definition, options }) => library.defineFlags(definition, options);
  compare('flags/', { cases: sample(flagCases, 600), build, questions: FLAG_QUESTIONS });
});

it.each(RELEASES)(
  'derives from an enum of $commit, which a dependency may have made',
  ({ commit }) => {
    const release = loadRelease(commit);
    const Color = release.defineEnum(
      { Red: { value: 'red', code: 1 }, Green: { value: 'green', code: 2 } },
      { ignoreCase: true, lookups: ['code'] },
    );
    const Warm = today.pickMembers(Color, ['Red']);
    expect([Warm.parse('RED'), Warm.byCode(1)]).toEqual(['red', 'Red']);
    expect(release.extendEnum(Warm, ['blue']).parseAll(['RED', 'BLUE'])).toEqual(['red', 'blue']);
    expect(today.enumSet(Color, ['red']).complement().values).toEqual(['green']);
  },
);
