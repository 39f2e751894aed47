import * as today from 'define-enum';
import * as todaysMini from 'define-enum/mini';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { RELEASES } from './releases';
import { loadRelease } from './support/build';
import { expectNoBreak } from './support/expect-no-break';
import { attempt, enumCases, flagCases, PAYLOADS, sample, variantCases } from './support/generate';

/** Of one kind of change. Printing thousands would take longer than finding them. */
const MOST_EXAMPLES = 10;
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
 * Builds each case with every release and with today's build, and fails where an answer has changed.
 * A miss is an answer too, and so is a refused definition.
 * `kindOf` names a change that may be among the intended ones.
 */
function compare(scope, { cases, build, questions, kindOf = () => undefined, entry = 'index' }) {
  const examplesAt = new Map();
  const releases = RELEASES.map(({ commit }) => ({
    commit,
    release: loadRelease(commit, entry),
    answers: 0,
  })).filter(({ release }) => release);
  for (const each of cases) {
    const now = attempt(() => build(entry === 'mini' ? todaysMini : today, each));
    const answersOf = (subject) =>
      Object.entries(questions).flatMap(([question, ask]) =>
        each.inputs.map((input) => ({ question, input, answer: ask(subject, input) })),
      );
    const todays = now && answersOf(now);
    for (const earlier of releases) {
      const { commit, release } = earlier;
      const then = attempt(() => build(release, each));
      const report = (change) => {
        const place = `${scope}${commit}: ${kindOf(each, change) ?? 'changed'}`;
        const examples = examplesAt.get(place) ?? [];
        if (examples.length >= MOST_EXAMPLES) return;
        const details = inspect(
          { ...each, inputs: undefined, ...change },
          { depth: 4, breakLength: Infinity, compact: true },
        );
        examplesAt.set(place, [...examples, [place, details]]);
      };
      if (!then !== !now) report({ question: 'define', was: then && 'defined' });
      if (!then || !now) continue;
      if (!isDeepStrictEqual(shapeOf(then), shapeOf(now))) report({ question: 'shape' });
      for (const [at, { question, input, answer: was }] of answersOf(then).entries()) {
        if (was !== undefined) earlier.answers++;
        const is = todays[at].answer;
        if (was !== is && !isDeepStrictEqual(was, is)) report({ question, input, was, is });
      }
    }
  }
  for (const { answers } of releases) expect(answers).toBeGreaterThan(cases.length);
  expectNoBreak(scope, [...examplesAt.values()].flat());
}

const defineWith = (library, { definition, options }) => library.defineEnum(definition, options);

/** What a release refused or missed, and today's build takes. */
function kindOfGain({ definition, options }, { question, input }) {
  if (question === 'define') {
    const lacksValue = Object.values(definition).some(
      (row) => row.code !== undefined && row.value === undefined,
    );
    return lacksValue ? 'a row whose value is undefined' : 'a further definition';
  }
  if (typeof input === 'number' && Object.hasOwn(options.aliases, input))
    return 'an alias that spells a number';
  if ((options.trim || options.ignoreSeparators) && `${input}`.includes('\u0085'))
    return 'U+0085 as white space';
  const isFolded = options.trim || options.ignoreCase || options.ignoreSeparators;
  return isFolded || options.numericStrings ? 'a further spelling' : undefined;
}

function kindOfChange(each, change) {
  const { definition, options } = each;
  const { question, input, was } = change;
  const hasList = Object.values(definition).some(
    (row) => Array.isArray(row.code) && row.code.length,
  );
  const gain = was === undefined && question !== 'shape' && kindOfGain(each, change);
  if (gain) return gain;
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
    if (isNowAMiss && each.removed.includes(meant?.key)) return 'it stood for a removed member';
    return kindOfChange(each, change);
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

it('reads the same members from an enum or flags that are given as a definition', () => {
  const cases = sample(flagCases, 200);
  const kindOf = ({ definition }) =>
    Object.entries(definition).flat().includes('has') ? 'a member named like a helper' : undefined;
  for (const [inner, outer] of [
    ['defineEnum', 'defineFlags'],
    ['defineFlags', 'defineEnum'],
    ['defineFlags', 'defineFlags'],
  ]) {
    const build = (library, { definition }) => library[outer](library[inner](definition));
    const questions = { keys: ({ members }) => Object.keys(members) };
    compare(`${outer} of ${inner}/`, { cases, build, questions, kindOf });
  }
});

it('gives an error the same properties, and the same keys in its JSON', () => {
  const errorOf = ({ safeParse }, input) => safeParse(input).error;
  const keysIn = (error) => Object.keys(JSON.parse(JSON.stringify(error))).sort();
  compare('errors/', {
    cases: [{ inputs: ['x', 7, null, {}] }],
    build: (library) => library.defineEnum(['red'], { name: 'Color' }),
    questions: {
      properties(subject, input) {
        const { name, enumName, received, expected } = errorOf(subject, input);
        return { name, enumName, received, expected };
      },
      'its JSON': (subject, input) => keysIn(errorOf(subject, input)),
      'an added property': (subject, input) =>
        'req' in JSON.parse(JSON.stringify(Object.assign(errorOf(subject, input), { req: 1 }))),
    },
    kindOf: (_, { question }) => question,
  });
});

it('calls the same handler', () => {
  class Handlers {
    a() {
      return 'a';
    }
  }
  const own = {
    a() {
      return this === own;
    },
  };
  const matching = (handlers) => (subject, input) =>
    subject.match(input, handlers, () => 'otherwise');
  compare('handlers/', {
    cases: [{ inputs: ['a', 'b', 'toString', 'constructor', 'stranger'] }],
    build: (library) => library.defineEnum(['a', 'b', 'toString', 'constructor']),
    questions: {
      plain: matching({ a: () => 'a' }),
      method: matching(new Handlers()),
      this: matching(own),
    },
    kindOf: (_, { question }) => question,
  });
});

it('gives the same answer for a variant, and for each kind of copy', () => {
  function build(library, { tag }) {
    const { members, parseOr, match } = library.defineVariants({ [tag]: PAYLOADS[tag][0] });
    const handlers = { [tag]: ({ value }) => ({ value }) };
    return {
      make: members[tag],
      parse: (value) => parseOr({ tag, value }, undefined),
      match: (input) => attempt(() => match(input, handlers, () => 'otherwise')) ?? 'throws',
    };
  }
  const matching =
    (copy) =>
    ({ make, match }, input) =>
      match(copy(make(input)));
  compare('variants/', {
    cases: sample(variantCases, 100),
    build,
    questions: {
      parse: ({ parse }, input) => parse(input),
      itself: matching((variant) => variant),
      'a spread': matching((variant) => ({ ...variant })),
      'a clone': matching(structuredClone),
    },
    kindOf: ({ tag }, { question }) => `${question} of ${tag}`,
  });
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
