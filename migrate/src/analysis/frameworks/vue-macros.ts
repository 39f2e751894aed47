import ts from 'typescript';
import type { DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { walk } from '../../syntax.js';
import type { Finding } from '../finding.js';
import { writeOut } from '../write-out.js';

const HOISTED_MACRO = /^(withDefaults|define(Props|Emits|Model|Options))$/;

/** Code that Vue moves out of `setup`: the arguments of a macro, and the defaults of destructured props. */
function isHoisted(node: ts.Node): boolean {
  const call = ts.isVariableDeclaration(node) ? node.initializer : node;
  return !!call && ts.isCallExpression(call) && HOISTED_MACRO.test(call.expression.getText());
}

/** Vue moves an enum of `<script setup>` out with its macros, and refuses a constant there. */
export function checkVueMacros(subject: DeclaredEnum, file: ProjectFile): Finding[] {
  const { declaration, name } = subject;
  const { component, sourceFile } = file;
  const script = component?.scripts.find(({ end }) => declaration.end <= end);
  if (component?.framework !== 'vue' || !/\ssetup\b/.test(script?.attributes ?? '')) return [];
  const found: Finding[] = [];
  walk(sourceFile, (node) => {
    if (ts.isIdentifier(node) && node.text === name && ts.findAncestor(node, isHoisted))
      found.push({
        subject,
        obstacle: obstacles.inVueMacro(node),
        cure: writeOut(node, subject, file),
      });
    return !ts.isTypeNode(node);
  });
  return found;
}
