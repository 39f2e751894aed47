import ts from 'typescript';

const TSD_STAND_IN = `
import { expectTypeOf } from 'expect-type';
declare function expectAssignable<Type>(value: Type): void;`;

/**
 * Only tsd makes `expectType` exact, so other compilers get the same test in expect-type's words.
 */
export function withoutTsd(source) {
  const file = ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest, true);
  let result = '';
  let copied = 0;
  const replace = (node, text) => {
    result += source.slice(copied, node.getStart()) + text;
    copied = node.end;
  };
  (function visit(node) {
    if (ts.isImportDeclaration(node) && node.moduleSpecifier.text === 'tsd') {
      replace(node, TSD_STAND_IN);
    } else if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      const [actual, expected] = [node.arguments[0].getText(), node.typeArguments[0].getText()];
      // A constant tuple keeps a native enum's member from widening.
      const test = ts.isPropertyAccessExpression(node.arguments[0])
        ? `expectTypeOf([${actual}] as const).toEqualTypeOf<readonly [${expected}]>()`
        : `expectTypeOf(${actual}).toEqualTypeOf<${expected}>()`;
      replace(node, test);
    } else {
      ts.forEachChild(node, visit);
    }
  })(file);
  return result + source.slice(copied);
}
