// Compiles and runs generated definitions, and checks that each result lies inside its type.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { enums, PRELUDE } from '../support/generated-definitions';
import { fileName, open } from '../support/language-service';

const INPUTS = ["'a'", "'b'", "'B'", '3', '1', '2', "'zA'", "'d'"];

const USES = [
  ...['A', 'B', 'C', 'a', 'b', '3', 'members.A', 'members.b'].map((key) =>
    key === '3' ? 'E[3]' : `E.${key}`,
  ),
  'E.values',
  'E.keys',
  'E.entries',
  'E.byOrdinal(1)',
  'E.fromKey("B")',
  'E.entryBy("key", "B")',
  'E.entryOf(E.values[0])',
  'typeof E.byCode === "function" || E.byCode',
  'Object.values(E)',
  'Object.entries(E)',
  ...INPUTS.flatMap((input) => [`E.byValue(${input})`, `E.parse(${input})`]),
  ...[1, 2, 20, 5].flatMap((code) => [`E.byCode?.(${code})`, `E.byCode(${code})`]),
  // What a guard leaves of its input, in each branch.
  ...["'a'", "'b'", '3'].map((input) => `((x: 'a' | 'b' | 3) => (E.has(x) ? [x] : x))(${input})`),
  "((x: 'A' | 'B') => (E.hasKey(x) ? [x] : x))('B')",
];

/** Whether the value is one that the type admits. A brand exists in the types alone. */
function admits(checker, type, value) {
  const isIn = (inner, held) => admits(checker, inner, held);
  if (type.flags & ts.TypeFlags.Any) return false;
  if (type.isUnion()) return type.types.some((each) => isIn(each, value));
  if (type.isIntersection()) {
    const parts = type.types.filter(
      ({ flags }) => Object(value) === value || !(flags & ts.TypeFlags.Object),
    );
    return parts.length > 0 && parts.every((each) => isIn(each, value));
  }
  if (value === undefined) return !!(type.flags & ts.TypeFlags.Undefined);
  if (typeof value === 'boolean') return !!(type.flags & ts.TypeFlags.BooleanLiteral);
  if (typeof value === 'string')
    return checker.isTypeAssignableTo(checker.getStringLiteralType(value), type);
  if (typeof value === 'number')
    return checker.isTypeAssignableTo(checker.getNumberLiteralType(value), type);
  if (Array.isArray(value)) {
    if (!checker.isArrayLikeType(type)) return false;
    const items = checker.getTypeArguments(type);
    const { minLength = 0, hasRestElement = true } = type.target;
    const fits = value.length >= minLength && (hasRestElement || value.length <= items.length);
    return fits && value.every((item, at) => isIn(items[at] ?? items.at(-1), item));
  }
  return (
    !!(type.flags & ts.TypeFlags.Object) &&
    type
      .getProperties()
      .every((symbol) => isIn(checker.getTypeOfSymbol(symbol), value[symbol.name]))
  );
}

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { error };
  }
}

const isRefusal = (error) => ['EnumParseError', 'EnumDefinitionError'].includes(error.name);

/** One line for each use that compiles and does not refuse its input, with whether its type holds. */
function judge(definition) {
  const uses = USES.map((use) => `() => ${use},`).join('\n');
  const source = `${PRELUDE}export function define() {\nconst E = ${definition};\nreturn [\n${uses}\n] as const;\n}`;
  const { service, text } = open(source, '');
  const program = service.getProgram();
  const file = program.getSourceFile(fileName);
  const errors = service.getSemanticDiagnostics(fileName);
  const compiles = (node) => !errors.some(({ start }) => start >= node.pos && start < node.end);
  const [declaration, returned] = file.statements.at(-1).body.statements;
  if (!compiles(declaration)) return [];

  const exports = {};
  const script = ts.transpile(text, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function('require', 'exports', script)(createRequire(fileName), exports);
  const defined = attempt(exports.define);
  if (defined.error) return isRefusal(defined.error) ? [] : [{ definition, ...defined }];

  const checker = program.getTypeChecker();
  // The compiler joins the guards of two objects into one, whatever their types say.
  const isChoice = checker.getTypeAtLocation(declaration.declarationList.declarations[0]).isUnion();
  return returned.expression.expression.elements.flatMap((node, at) => {
    const { value, error } = attempt(defined.value[at]);
    if (!compiles(node) || (error && isRefusal(error))) return [];
    if (isChoice && USES[at].includes('E.has')) return [];
    const type = checker.getTypeAtLocation(node.body);
    const holds = !error && admits(checker, type, value);
    return {
      holds,
      definition,
      use: USES[at],
      value,
      error,
      type: holds || checker.typeToString(type),
    };
  });
}

it('gives each result of a generated enum a type that holds it', () => {
  const results = fc.sample(enums, { seed: 17, numRuns: 200 }).flatMap(judge);
  expect(results.filter(({ holds }) => !holds).slice(0, 5)).toEqual([]);
  expect(results.length).toBeGreaterThan(1000);
});

it('notices a type that lies', () => {
  const results = judge("defineEnum(['a'] as const as unknown as readonly ['a', 'b'])");
  expect(results.filter(({ holds }) => !holds).map(({ use }) => use)).toEqual(
    expect.arrayContaining(['E.b', 'E.values', "E.byValue('b')"]),
  );
});
