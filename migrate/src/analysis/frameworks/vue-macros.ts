import ts from 'typescript';
import type { DeclaredEnum, Obstacle } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { walk } from '../../syntax.js';

const HOISTED_MACRO = /^(withDefaults|define(Props|Emits|Model|Options))$/;

/** Code that Vue moves out of `setup`: the arguments of a macro, and the defaults of destructured props. */
function isHoisted(node: ts.Node): boolean {
  const call = ts.isVariableDeclaration(node) ? node.initializer : node;
  return !!call && ts.isCallExpression(call) && HOISTED_MACRO.test(call.expression.getText());
}

/** Vue moves an enum of `<script setup>` out with its macros, and refuses a constant there. */
export function checkVueMacros(
  { declaration, name }: DeclaredEnum,
  { component, sourceFile }: ProjectFile,
): Obstacle[] {
  const script = component?.scripts.find(({ end }) => declaration.end <= end);
  if (component?.framework !== 'vue' || !/\ssetup\b/.test(script?.attributes ?? '')) return [];
  const found: Obstacle[] = [];
  walk(sourceFile, (node) => {
    if (ts.isIdentifier(node) && node.text === name && ts.findAncestor(node, isHoisted))
      found.push(obstacles.inVueMacro(node));
    return !ts.isTypeNode(node);
  });
  return found;
}
