// What each library does, found by trying it. The docs' comparison is this table.
import { de } from 'arktype/locales/de';
import { AS_CONST, contenders, type Contender, type Members } from './contenders';
import { definitionOf, load } from './load';
import { printTable } from './table';

/** Ways that are no job in the benchmarks. Each is left out where the library offers none. */
interface Extras {
  /** A record from key to member. */
  readonly members?: string;
  /** Whether `input` passes as the field of an object schema, built with this library alone. */
  readonly asField?: string;
  /** The message for `input` in German, from a translation that the package brings. */
  readonly inGerman?: string;
  /** An enum whose label comes from the application's `translate`, and that label of `labelled`. */
  readonly labels?: readonly [labelled: string, label: string];
}

type Subject = Contender & Extras;

const STANDARD_JSON_SCHEMA = "E['~standard'].jsonSchema.output({ target: 'draft-2020-12' })";
/** What a native enum's reverse mapping allows. */
const indexed = { members: 'E', keyOfValue: 'E[input]' };

const subjects: Record<string, Subject> = {
  'define-enum': {
    ...contenders['define-enum'],
    members: 'E',
    labels: [
      "ours.defineEnum({ red: { get label() { return translate('red'); } } })",
      "labelled.entryOf('red').label",
    ],
  },
  mini: { ...contenders['define-enum/mini'], members: 'E' },
  '`as const`': { ...contenders[AS_CONST], ...indexed },
  '`enum`': { ...contenders['`enum` and a `Set`'], ...indexed },
  zod: {
    ...contenders.zod,
    members: 'E.enum',
    asField: 'z.validate(z.object({ field: E }), { field: input })',
    inGerman: 'E.safeParse(input, { error: z.locales.de().localeError }).error.issues[0].message',
  },
  valibot: {
    ...contenders.valibot,
    members: 'E.enum',
    asField: 'v.is(v.object({ field: E }), { field: input })',
  },
  ArkType: {
    ...contenders.ArkType,
    asField: 'ark.type({ field: E }).allows({ field: input })',
    inGerman: 'ark.messageIn(E(input).issues[0], arkGerman)',
  },
  'enum-plus': {
    ...contenders['enum-plus'],
    members: 'E',
    labels: [
      "plus.Enum({ Red: { value: 'red', label: 'red' } }, { localize: translate })",
      "labelled.label('red')",
    ],
  },
  'ts-enum-util': contenders['ts-enum-util'],
};

const colors = { Red: 'red', Green: 'green' };
const many = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`Key${n}`, `value${n}`]));

/** What the expression gives. Without one, the answer is `undefined`. */
const evaluate = (
  subject: Subject,
  expression = 'undefined',
  input?: unknown,
  members: Members = colors,
) =>
  load<(...given: unknown[]) => unknown>(
    subject,
    `return (input, arkGerman) => { ${definitionOf(subject, members)} return ${expression}; };`,
  )()(input, de);

function messageOf(call: () => unknown): string {
  try {
    call();
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

function followsLanguage(subject: Subject): boolean {
  if (!subject.labels) return false;
  const [labelled, label] = subject.labels;
  const afterSwitching = load(
    subject,
    `let text = 'red';
    const translate = () => text;
    const labelled = ${labelled};
    text = 'rot';
    return ${label};`,
  );
  return afterSwitching() === 'rot';
}

/** `undefined` where the question does not apply. */
const probes: Record<string, (subject: Subject) => boolean | undefined> = {
  'Members have names': (subject) => evaluate(subject, `(${subject.members})?.Red`) === 'red',
  'Members are on the object itself': (subject) => evaluate(subject, 'E.Red') === 'red',
  'A string gives its key': (subject) => evaluate(subject, subject.keyOfValue, 'red') === 'Red',
  'A number gives its key': (subject) =>
    evaluate(subject, subject.keyOfValue, 1, { One: 1 }) === 'One',
  'Refuses a shared value': (subject) =>
    messageOf(() => evaluate(subject, 'E', '', { A: 'a', B: 'a' })) !== '',
  'Has a parser that throws': (subject) =>
    messageOf(() => evaluate(subject, subject.parse, 'pink')) !== '',
  'Suggests a near spelling': (subject) =>
    subject.parse
      ? /mean/i.test(messageOf(() => evaluate(subject, subject.parse, 'gren')))
      : undefined,
  'Keeps an error under 500 characters': (subject) =>
    subject.parse
      ? messageOf(() => evaluate(subject, subject.parse, 'x'.repeat(1000), many)).length < 500
      : undefined,
  'Brings translated errors': (subject) =>
    subject.parse
      ? /erwartet|muss/.test(`${evaluate(subject, subject.inGerman, 'pink')}`)
      : undefined,
  'Has labels that follow the language': followsLanguage,
  'Is a Standard Schema': (subject) => evaluate(subject, "E['~standard']?.version") === 1,
  'Brings JSON Schema': (subject) =>
    evaluate(subject, "!!E['~standard']?.jsonSchema") === true &&
    JSON.stringify(evaluate(subject, STANDARD_JSON_SCHEMA)).includes('"green"'),
  'Composes into its own object schemas': (subject) =>
    evaluate(subject, subject.asField, 'red') === true &&
    evaluate(subject, subject.asField, 'pink') === false,
};

const describe = (answer: boolean | undefined): string =>
  answer === undefined ? '-' : answer ? 'yes' : 'no';

printTable(
  ['', ...Object.keys(subjects)],
  Object.entries(probes).map(([name, probe]) => [
    name,
    ...Object.values(subjects).map((each) => describe(probe(each))),
  ]),
);
