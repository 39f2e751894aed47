import type * as Angular from '@angular/compiler';
import { askParser, type Fragment } from './parser.js';

type Api = typeof Angular;

const PARSER = { name: '@angular/compiler', framework: '@angular/compiler' };

/** The outermost expressions under any part of Angular's tree. */
function expressionsUnder(root: object, api: Api): Angular.AST[] {
  const found: Angular.AST[] = [];
  const reached = new Set([root]);
  for (const holder of reached) {
    for (const part of Object.values(holder)) {
      const isWrapper = part instanceof api.ASTWithSource || part instanceof api.Interpolation;
      if (part instanceof api.AST && !isWrapper) found.push(part);
      else if (part instanceof Object && !(part instanceof api.ParseSourceSpan)) reached.add(part);
    }
  }
  return found;
}

/** An expression as TypeScript. A pipe, like every operator, becomes a call that takes its parts. */
function print(node: Angular.AST, api: Api): string {
  const parts = expressionsUnder(node, api).map((part) => print(part, api));
  const [first, ...rest] = parts;
  if (node instanceof api.ImplicitReceiver || node instanceof api.ThisReceiver) return 'this';
  if (node instanceof api.PropertyRead || node instanceof api.SafePropertyRead)
    return `${first}.${node.name}`;
  if (node instanceof api.KeyedRead || node instanceof api.SafeKeyedRead)
    return `${first}[${rest.join()}]`;
  if (node instanceof api.LiteralPrimitive)
    return typeof node.value === 'string' ? JSON.stringify(node.value) : 'null';
  if (node instanceof api.LiteralArray) return `[${parts.join()}]`;
  if (node instanceof api.NonNullAssert) return `${first}!`;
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
  askParser(PARSER, fileName, (api: Api) => {
    const references: Reference[] = [];
    class Collector extends api.TmplAstRecursiveVisitor {
      override visitElement(node: Angular.TmplAstElement): void {
        const element = [node, ...node.attributes, ...node.inputs].map(({ name }) => name);
        for (const { name, value } of node.references)
          references.push({ name, exportAs: value, element });
        super.visitElement(node);
      }
    }
    api.tmplAstVisitAll(new Collector(), api.parseTemplate(text, fileName).nodes);
    return references;
  });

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
