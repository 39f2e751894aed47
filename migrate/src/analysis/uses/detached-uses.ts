import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { originOfName, resolveName } from '../../symbols.js';
import { contains, lastNameOf, walk } from '../../syntax.js';
import type { Tracer } from '../escapes/trace.js';
import type { Finding, Verdict } from '../finding.js';
import { writeOut } from '../write-out.js';
import { mentionsIn } from './mentions.js';
import type { ReadFile } from './strays.js';
import { typeAround } from './type-uses.js';

// Code that runs somewhere else than where it is written. It can read a member only because a
// compiler inlines the value.

const READ_BY_ANGULAR =
  /^(Component|Directive|Pipe|Input|Output|Host(Binding|Listener)|(View|Content)Child(ren)?)$/;

/** The settings that Angular's compiler passes on as they are written. */
const RUN_BY_ANGULAR = /^(providers|viewProviders|animations|imports|transform|read)$/;

/** The methods of Playwright, Puppeteer and WebDriver that send a function's text to the browser. */
const SENDS_TEXT =
  /^(evaluate(All|Handle|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction|execute(Async)?Script)$/;

/** What Angular's compiler works out of a decorator, with the constants and functions that it reads there. */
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

/** A constant would be missing in each of these places, in any form. */
export function findDetachedUses(
  { sourceFile, checker }: ReadFile,
  tracer: Tracer,
  own: ProjectFile | undefined,
): Finding[] {
  const usesIn = (parts: readonly ts.Node[]): [ts.Node, DeclaredEnum][] =>
    parts.flatMap((part) =>
      mentionsIn(part, tracer)
        .filter(({ node, holding }) => holding.path.length === 0 && !typeAround(node))
        .filter(({ holding }) => !contains(part, holding.subject.declaration))
        .map(({ node, holding }): [ts.Node, DeclaredEnum] => [node, holding.subject]),
    );
  const mayBeInlined = ({ isConst, declaration }: DeclaredEnum): boolean =>
    isConst || declaration.getSourceFile().fileName === sourceFile.fileName;

  const findings: Finding[] = [];
  const add = (use: ts.Node, subject: DeclaredEnum, verdict: Verdict): void =>
    void findings.push({ ...verdict, subject, cure: own && writeOut(use, subject, own) });
  walk(sourceFile, (call) => {
    if (!ts.isCallExpression(call)) return;
    for (const [use, subject] of usesIn(evaluatedByAngular(call, checker)))
      add(use, subject, { unchecked: obstacles.evaluatedByAngular(use) });
    for (const [use, subject] of usesIn(sentAsText(call)))
      add(use, subject, { unchecked: obstacles.sentAsText(use) });
    for (const [use, subject] of usesIn(isHoisted(call) ? call.arguments : []))
      if (mayBeInlined(subject)) add(use, subject, { obstacle: obstacles.usedHoisted(use) });
  });
  return findings;
}
