import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { withSlashes } from '../../project/paths.js';
import type { ReadSource } from '../../project/sources.js';
import { parseAngular, referencesIn } from '../../project/templates/angular.js';
import type { Fragment } from '../../project/templates/parser.js';
import { parseVueTemplate } from '../../project/templates/vue.js';
import { diskNameOf } from '../../script-names.js';
import { nodesIn, propertyOf } from '../../syntax.js';
import { INSTANCE, stepInto } from '../escapes/holding.js';
import type { Scope } from '../escapes/trace.js';
import {
  angularSettingsOf,
  heldByReference,
  heldByTypeOf,
  type Directive,
} from './angular-instances.js';
import type { ReadFile } from './mentions.js';

export interface Template {
  /** On disk. */
  readonly fileName: string;
  /** The text in which the fragments' positions lie. It is missing where it cannot be found. */
  readonly markup: string | undefined;
  /** The line of the file on which that text starts. */
  readonly firstLine: number;
  /** Missing where no parser could read the markup. */
  readonly fragments: readonly Fragment[] | undefined;
  readonly scope: Scope;
}

const ANY_VALUE = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;

const besideFile = ({ fileName }: ts.SourceFile, path: string): string =>
  withSlashes(resolve(dirname(fileName), path));

function templatesOfComponent(file: ReadFile, read: ReadSource): Template[] {
  const { component, sourceFile, checker, tracer } = file;
  if (!component) return [];
  const { framework, scripts, markup, fragments, templateSource } = component;
  const seesScript =
    framework !== 'vue' || scripts.some(({ attributes }) => /\ssetup\b/.test(attributes));
  // With no location it finds only globals, such as auto-imports.
  const scope: Scope = (name) =>
    tracer.heldBy(checker.resolveName(name, seesScript ? sourceFile : undefined, ANY_VALUE, false));
  const own = { fileName: diskNameOf(sourceFile.fileName), markup, firstLine: 1, fragments, scope };
  if (templateSource === undefined) return [own];
  const fileName = besideFile(sourceFile, templateSource);
  const text = read(fileName)?.code ?? '';
  return [own, { ...own, fileName, markup: text, fragments: parseVueTemplate(own.fileName, text) }];
}

const textOf = (node: ts.Node | undefined): string | undefined =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;

/** A binding of `host` as the attribute that it would be in a template. */
function asElement(binding: ts.ObjectLiteralElementLike): string | undefined {
  if (!ts.isPropertyAssignment(binding)) return undefined;
  const value = textOf(binding.initializer)?.replaceAll('"', '&quot;');
  return value === undefined ? value : `<a ${textOf(binding.name) ?? 'plain'}="${value}"></a>`;
}

function templatesOfClass(
  owner: ts.ClassDeclaration,
  file: ReadFile,
  read: ReadSource,
  directives: readonly Directive[],
): Template[] {
  const { checker, sourceFile, tracer } = file;
  const settings = angularSettingsOf(owner, checker);
  if (!settings) return [];
  const instance = stepInto(tracer.heldByClass(owner), INSTANCE);
  function scopeOf(markup: string | undefined): Scope {
    const mayRefer = markup !== undefined && directives.length > 0;
    const references = (mayRefer && referencesIn(sourceFile.fileName, markup)) || [];
    return (name) => {
      if (name === 'this') return instance;
      const own = stepInto(instance, name);
      const byType = mayRefer && own.length === 0 ? heldByTypeOf(name, owner, file) : [];
      const named = references.filter((reference) => reference.name === name);
      return [...own, ...byType, ...named.flatMap((each) => heldByReference(each, directives))];
    };
  }
  const written = (node: ts.Node, markup: string | undefined): Template => ({
    fileName: sourceFile.fileName,
    markup,
    firstLine: sourceFile.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    fragments: markup === undefined ? undefined : parseAngular(sourceFile.fileName, markup),
    scope: scopeOf(markup),
  });
  function linked(url: ts.Expression): Template {
    const fileName = besideFile(sourceFile, textOf(url) ?? '');
    const template = written(url, read(fileName)?.code);
    return template.markup === undefined ? template : { ...template, fileName, firstLine: 1 };
  }
  const bindingsOf = (host: ts.Expression): Template[] =>
    ts.isObjectLiteralExpression(host)
      ? host.properties.map((binding) => written(binding, asElement(binding)))
      : [written(host, undefined)];

  const [inline, url, host] = ['template', 'templateUrl', 'host'].map((name) =>
    propertyOf(settings, name),
  );
  const isPlain =
    ts.isObjectLiteralExpression(settings) &&
    !settings.properties.some(ts.isSpreadAssignment) &&
    !propertyOf(settings, 'interpolation');
  return [
    ...(isPlain ? [] : [written(settings, undefined)]),
    ...(inline ? [written(inline, textOf(inline))] : []),
    ...(url ? [linked(url)] : []),
    ...(host ? bindingsOf(host) : []),
  ];
}

/** The Vue, Svelte, Astro and Angular templates that a file has or names. */
export function templatesOf(
  file: ReadFile,
  read: ReadSource,
  directives: readonly Directive[],
): Template[] {
  const classes = nodesIn(file.sourceFile, ts.isClassDeclaration);
  return [
    ...templatesOfComponent(file, read),
    ...classes.flatMap((owner) => templatesOfClass(owner, file, read, directives)),
  ];
}
