import { askParser, type Fragment, type Range } from './parser.js';

interface Expression {
  readonly sourceSpan: Range;
  readonly name?: string;
  readonly value?: unknown;
}

interface Element {
  readonly name: string;
  readonly attributes: readonly { readonly name: string }[];
  readonly inputs: readonly { readonly name: string }[];
  readonly references: readonly { readonly name: string; readonly value: string }[];
}

/** The parser, and the classes of its nodes by name. */
type Api = Record<string, new () => object> & {
  parseTemplate: (
    text: string,
    url: string,
    options?: object,
  ) => { nodes: object; errors?: unknown[] };
};

const PARSER = { name: '@angular/compiler', framework: '@angular/compiler' };

const isA = (node: unknown, api: Api, ...classes: string[]): boolean =>
  classes.some((name) => node instanceof api[name]!);

/** The objects under a part of Angular's tree. It does not look into those that `isLeaf` picks. */
function partsUnder(root: object, api: Api, isLeaf: (part: object) => boolean): object[] {
  const reached = new Set([root]);
  for (const holder of reached) {
    for (const part of holder === root || !isLeaf(holder) ? Object.values(holder) : [])
      if (part instanceof Object && !isA(part, api, 'ParseSourceSpan')) reached.add(part);
  }
  return [...reached].slice(1);
}

/** The outermost expressions under any part of Angular's tree. */
function expressionsUnder(root: object, api: Api): Expression[] {
  const isExpression = (part: object): part is Expression =>
    isA(part, api, 'AST') && !isA(part, api, 'ASTWithSource', 'Interpolation');
  return partsUnder(root, api, isExpression).filter(isExpression);
}

/** An expression as TypeScript. A pipe, like every operator, becomes a call that takes its parts. */
function print(node: Expression, api: Api): string {
  const parts = expressionsUnder(node, api).map((part) => print(part, api));
  const [first, ...rest] = parts;
  if (isA(node, api, 'ImplicitReceiver', 'ThisReceiver')) return 'this';
  if (isA(node, api, 'PropertyRead', 'SafePropertyRead')) return `${first}.${node.name}`;
  if (isA(node, api, 'KeyedRead', 'SafeKeyedRead')) return `${first}[${rest.join()}]`;
  if (isA(node, api, 'LiteralPrimitive'))
    return typeof node.value === 'string' ? JSON.stringify(node.value) : 'null';
  if (isA(node, api, 'LiteralArray')) return `[${parts.join()}]`;
  if (isA(node, api, 'NonNullAssert')) return `${first}!`;
  // Before version 20, a write has a kind of node of its own, which names a property.
  const isWrite = 'receiver' in node && 'name' in node;
  return `take(${(isWrite ? [`${first}.${node.name}`, ...rest] : parts).join()})`;
}

/** `#name` on an element, or `#name="exportAs"`. */
export interface Reference {
  readonly name: string;
  readonly exportAs: string;
  /** The element's tag, and the names of its attributes. */
  readonly element: readonly string[];
}

/** The references anywhere in a template. */
export const referencesIn = (fileName: string, text: string): Reference[] | undefined =>
  askParser(PARSER, fileName, (api: Api) =>
    partsUnder(api.parseTemplate(text, fileName).nodes, api, (part) => isA(part, api, 'AST'))
      .filter((part): part is Element => isA(part, api, 'TmplAstElement'))
      .flatMap((node) => {
        const element = [node, ...node.attributes, ...node.inputs].map(({ name }) => name);
        return node.references.map(({ name, value }) => ({ name, exportAs: value, element }));
      }),
  );

/** The code in a template of the component in `fileName`, or `undefined` if it cannot be read. */
export const parseAngular = (fileName: string, text: string): Fragment[] | undefined =>
  askParser(PARSER, fileName, (api: Api) => {
    const { nodes, errors } = api.parseTemplate(text, fileName, { preserveWhitespaces: true });
    if (errors?.length) return undefined;
    return expressionsUnder(nodes, api).map((expression): Fragment => ({
      code: print(expression, api),
      start: expression.sourceSpan.start,
      role: 'fixed',
    }));
  });
