// How each library does each job, in its best way. The jobs are source text, so that the same
// words are timed, bundled and compiled. They speak of the enum as `E` and of a string as `input`.

export type Members = Readonly<Record<string, string | number>>;

export interface Contender {
  /** Its modules, by the name that the jobs use. */
  readonly imports: Readonly<Record<string, string>>;
  /** Statements that define `E`, and whatever a careful user would keep beside it. */
  readonly define: (members: Members) => string;
  /** Set where the definition leaves the keys out. */
  readonly isList?: true;
  /** Set where its calls run another contender's code, and so need no timing. */
  readonly hasSameCalls?: true;
  /** Whether `input` is a member. */
  readonly has: string;
  /** The member, or an exception. */
  readonly parse?: string;
  /** The message of `error`, which `parse` threw. */
  readonly thrownMessage?: string;
  /** A parser that gives a `result`, whether that is a hit, and the message of a miss. */
  readonly safeParse?: { readonly call: string; readonly isHit: string; readonly message: string };
  readonly keyOfValue?: string;
  readonly valueOfKey?: string;
}

const literal = (members: Members): string => JSON.stringify(members);

const enumBody = (members: Members): string =>
  Object.entries(members)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}`)
    .join();

const ours = (entry: string): Contender => ({
  imports: { ours: entry },
  define: (members) => `const E = ours.defineEnum(${literal(members)});`,
  has: 'E.has(input)',
  parse: 'E.parse(input)',
  keyOfValue: 'E.byValue(input)',
  valueOfKey: 'E.fromKey(input)',
});

const zod = (entry: string, prepare = (schema: string) => schema): Contender => ({
  imports: { z: entry },
  define: (members) => `const E = ${prepare(`z.enum(${literal(members)})`)};`,
  has: 'z.validate(E, input)',
  parse: 'E.parse(input)',
  // The error's own `message` is every issue as JSON, which takes longer.
  thrownMessage: 'error.issues[0].message',
  safeParse: {
    call: 'E.safeParse(input)',
    isHit: 'result.success',
    message: 'result.error.issues[0].message',
  },
});

const valibot = (schema: Contender['define']): Contender => ({
  imports: { v: 'valibot' },
  define: (members) => `const E = ${schema(members)};`,
  has: 'v.is(E, input)',
  parse: 'v.parse(E, input)',
  safeParse: {
    call: 'v.safeParse(E, input)',
    isHit: 'result.success',
    message: 'result.issues[0].message',
  },
});

/** Without a library, one keeps a `Set` of the values beside the object. */
const byHand = (declare: Contender['define']): Contender => ({
  imports: {},
  define: (members) => `${declare(members)} const values = new Set<unknown>(Object.values(E));`,
  has: 'values.has(input)',
});

export const AS_CONST = '`as const` and a `Set`';

export const contenders: Readonly<Record<string, Contender>> = {
  'define-enum': {
    ...ours('define-enum'),
    safeParse: {
      call: 'E.safeParse(input)',
      isHit: 'result.success',
      message: 'result.error.message',
    },
  },
  'define-enum/mini': ours('define-enum/mini'),
  [AS_CONST]: byHand((members) => `const E = ${literal(members)} as const;`),
  '`enum` and a `Set`': {
    ...byHand((members) => `enum E { ${enumBody(members)} }`),
    hasSameCalls: true,
  },
  zod: zod('zod'),
  'zod, compiled': zod('zod', (schema) => `z.compile(${schema})`),
  'zod/mini': zod('zod/mini'),
  valibot: valibot((members) => `v.enum(${literal(members)})`),
  'valibot, picklist': {
    ...valibot((members) => `v.picklist(${JSON.stringify(Object.values(members))})`),
    isList: true,
    hasSameCalls: true,
  },
  ArkType: {
    imports: { ark: 'arktype' },
    define: (members) => `const E = ark.type.valueOf(${literal(members)} as const);`,
    has: 'E.allows(input)',
    parse: 'E.assert(input)',
    safeParse: {
      call: 'E(input)',
      isHit: '!(result instanceof ark.type.errors)',
      message: 'result.summary',
    },
  },
  'enum-plus': {
    imports: { plus: 'enum-plus' },
    define: (members) => `const E = plus.Enum(${literal(members)});`,
    has: 'E.has(input)',
    keyOfValue: 'E.key(input)',
    valueOfKey: "E.findBy('key', input)?.value",
  },
  'ts-enum-util': {
    imports: { util: 'ts-enum-util' },
    define: (members) => `const E = util.$enum(${literal(members)} as const);`,
    has: 'E.isValue(input)',
    parse: 'E.asValueOrThrow(input)',
    keyOfValue: 'E.getKeyOrDefault(input)',
    valueOfKey: 'E.getValueOrDefault(input)',
  },
};

/** A table from each contender that has the job to whatever `pick` makes of it. */
export const eachContender = <Picked>(
  pick: (contender: Contender) => Picked | undefined | '',
): Record<string, Picked> =>
  Object.fromEntries(
    Object.entries(contenders).flatMap(([name, contender]) => {
      const picked = pick(contender);
      return picked ? [[name, picked]] : [];
    }),
  );

/** `eachContender`, for a table of calls. */
export const eachCaller: typeof eachContender = (pick) =>
  eachContender((contender) => (contender.hasSameCalls ? undefined : pick(contender)));
