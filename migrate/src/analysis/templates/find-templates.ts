import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import type { Place } from '../../model.js';
import { blank } from '../../project/components.js';
import { withSlashes } from '../../project/paths.js';
import { sourceOrUndefined } from '../../project/sources.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { originOfName, targetOf } from '../../symbols.js';
import { propertyOf, walk } from '../../syntax.js';
import type { Syntax } from './expressions.js';

export interface Template {
  /** The file whose script or class it belongs to. */
  readonly file: ProjectFile;
  readonly syntax: Syntax;
  /** On disk. */
  readonly fileName: string;
  /** Has the positions and lines of that file. It is missing where it cannot be read. */
  readonly markup: string | undefined;
  /** What a name means in it, where that is known. */
  readonly lookUp: (name: string) => ts.Symbol | undefined;
  /** The Angular component that it belongs to. */
  readonly owner?: ts.ClassDeclaration;
}

export const placeIn = (fileName: string, text: string, position: number): Place => ({
  fileName,
  line: text.slice(0, position).split(/\r\n|\r|\n/).length,
});

const ANY_VALUE = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;

function templateOfComponent(file: ProjectFile, { read }: Workspace): Template[] {
  const { component, sourceFile, checker } = file;
  if (!component) return [];
  const { framework, scripts, markup } = component;
  const seesScript =
    framework !== 'vue' || scripts.some(({ attributes }) => /\ssetup\b/.test(attributes));
  const lookUp = (name: string): ts.Symbol | undefined => {
    // With no location it finds only globals, such as auto-imports.
    const symbol = checker.resolveName(name, seesScript ? sourceFile : undefined, ANY_VALUE, false);
    return symbol && targetOf(checker.getExportSymbolOfSymbol(symbol), checker);
  };
  const own = {
    file,
    syntax: framework,
    fileName: diskNameOf(sourceFile.fileName),
    markup,
    lookUp,
  };
  const [, source] = /^<template\b[^>]*\ssrc=["']([^"']+)/m.exec(markup) ?? [];
  if (source === undefined) return [own];
  const fileName = withSlashes(resolve(dirname(own.fileName), source));
  return [own, { ...own, fileName, markup: sourceOrUndefined(read, fileName)?.code }];
}

/** The settings of an Angular component or directive. */
export function angularSettingsOf(
  owner: ts.ClassLikeDeclaration,
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  const calls = (ts.getDecorators(owner) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression);
  return calls.find(({ expression }) => {
    const origin = originOfName(expression, checker);
    return origin?.module === '@angular/core' && /^(Component|Directive)$/.test(origin.name);
  })?.arguments[0];
}

/** A string literal's text where it stands in its file. */
const inPlace = (literal: ts.Node, [opening, closing] = '  '): string =>
  `${blank(literal.getSourceFile().text.slice(0, literal.getStart() - 1))}${opening}${opening}` +
  `${literal
    .getText()
    .slice(1, -1)
    .replace(/\\(?=['"`])/g, ' ')}${closing}${closing}`;

function templatesOfClass(
  owner: ts.ClassDeclaration,
  file: ProjectFile,
  { read }: Workspace,
): Template[] {
  const { checker, sourceFile } = file;
  const settings = angularSettingsOf(owner, checker);
  if (!settings) return [];
  const template = (markup: string | undefined, fileName = sourceFile.fileName): Template => ({
    file,
    syntax: 'angular',
    fileName,
    markup: markup?.replace(/<!--.*?-->/gs, blank),
    lookUp: (name) => checker.getTypeAtLocation(owner).getProperty(name),
    owner,
  });
  if (!ts.isObjectLiteralExpression(settings)) return [template(undefined)];

  const [inline, url, host] = ['template', 'templateUrl', 'host'].map((name) =>
    propertyOf(settings, name),
  );
  const templates: Template[] = [];
  if (inline)
    templates.push(template(ts.isStringLiteralLike(inline) ? inPlace(inline) : undefined));
  if (url) {
    const path = ts.isStringLiteralLike(url)
      ? withSlashes(resolve(dirname(sourceFile.fileName), url.text))
      : '';
    templates.push(template(sourceOrUndefined(read, path)?.code, path));
  }
  if (host) {
    walk(host, (node) => {
      const isBinding = ts.isPropertyAssignment(node) && /^['"][[(]/.test(node.name.getText());
      if (isBinding) templates.push(template(inPlace(node.initializer, '{}')));
    });
  }
  return templates;
}

export const usesAngular = ({ text }: ts.SourceFile): boolean => text.includes('@angular/core');

export function findTemplates(workspace: Workspace): Template[] {
  return [...workspace.files.values()].flatMap((file) => {
    const templates = templateOfComponent(file, workspace);
    if (!usesAngular(file.sourceFile)) return templates;
    walk(file.sourceFile, (node) => {
      if (ts.isClassDeclaration(node)) templates.push(...templatesOfClass(node, file, workspace));
    });
    return templates;
  });
}
