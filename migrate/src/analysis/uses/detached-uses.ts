import ts from 'typescript';
import { FORMS } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Reason } from '../../obstacles.js';
import { originOfName, resolveName } from '../../symbols.js';
import { contains, fileNameOf, lastNameOf, nodesIn, walk } from '../../syntax.js';
import { STAYS, type Finding, type Verdict } from '../finding.js';
import { writeOut } from '../write-out.js';
import { mentionsIn, type Mention, type ReadFile } from './mentions.js';
import { typeAround } from './type-uses.js';

// Some code does not run where it is written, such as a function that is sent to a browser. Such
// code can read a member only because a compiler inlines the value.

const READ_BY_ANGULAR =
  /^(Component|Directive|Pipe|Input|Output|Host(Binding|Listener)|(View|Content)Child(ren)?)$/;

/** The settings that Angular's compiler passes on as they are written. */
const RUN_BY_ANGULAR = /^(providers|viewProviders|animations|imports|transform|read)$/;

/** The methods of Playwright, Puppeteer and WebDriver that send a function's text to the browser. */
const SENDS_TEXT =
  /^(evaluate(All|Handle|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction|execute(Async)?Script)$/;

/** The parts of a decorator that Angular's compiler evaluates, with the constants and functions that they read. */
function evaluatedByAngular(call: ts.CallExpression, checker: ts.TypeChecker): ts.Node[] {
  const origin = ts.isDecorator(call.parent) && originOfName(call.expression, checker);
  if (!origin || origin.module !== '@angular/core' || !READ_BY_ANGULAR.test(origin.name)) return [];
  const parts = new Set<ts.Node>(
    call.arguments
      .flatMap<ts.Node>((each) => (ts.isObjectLiteralExpression(each) ? each.properties : each))
      .filter((part) => !ts.isObjectLiteralElement(part) || !RUN_BY_ANGULAR.test(nameOf(part))),
  );
  for (const part of parts) {
    walk(part, (node) => {
      const source = ts.isIdentifier(node) && resolveName(node, checker)?.valueDeclaration;
      if (source && (ts.isVariableDeclaration(source) || ts.isFunctionDeclaration(source)))
        parts.add(source);
      return !ts.isTypeNode(node);
    });
  }
  return [...parts];
}

const nameOf = ({ name }: ts.ObjectLiteralElement): string => name?.getText() ?? '';

/** Jest and Vitest move these calls above all else in their file. */
const isHoisted = ({ expression: callee }: ts.CallExpression): boolean =>
  /^(mock|hoisted)$/.test(lastNameOf(callee)?.text ?? '') && /^(vi|jest)\b/.test(callee.getText());

function sentAsText({ expression, arguments: given }: ts.CallExpression): ts.Node[] {
  const isSent = ts.isPropertyAccessExpression(expression) && SENDS_TEXT.test(expression.name.text);
  return isSent ? given.filter(ts.isFunctionLike) : [];
}

/** Finds the uses in such code. A converted enum would be out of reach there, whatever its form. */
export function findDetachedUses({ sourceFile, checker, tracer, own }: ReadFile): Finding[] {
  const usesIn = (parts: readonly ts.Node[], judge: (use: Mention) => Verdict): Finding[] =>
    parts.flatMap((part) =>
      mentionsIn(part, tracer)
        .filter(({ reference, path }) => path.length === 0 && !typeAround(reference))
        .filter(({ subject }) => !contains(part, subject.declaration))
        .map((use) => ({ ...judge(use), subject: use.subject })),
    );
  const cureOf = ({ reference, subject }: Mention): Verdict | undefined =>
    own && writeOut(reference, subject, own);
  const uncheckedFor = (reason: Reason) => (use: Mention) => ({
    unchecked: reason(use.reference, FORMS),
    cure: cureOf(use),
  });
  const hoisted = (use: Mention): Verdict =>
    use.subject.isConst || fileNameOf(use.subject.declaration) === sourceFile.fileName
      ? { obstacle: obstacles.usedHoisted(use.reference), cure: cureOf(use) }
      : STAYS;

  return nodesIn(sourceFile, ts.isCallExpression).flatMap((call) => [
    ...usesIn(evaluatedByAngular(call, checker), uncheckedFor(obstacles.evaluatedByAngular)),
    ...usesIn(sentAsText(call), uncheckedFor(obstacles.sentAsText)),
    ...usesIn(isHoisted(call) ? call.arguments : [], hoisted),
  ]);
}
