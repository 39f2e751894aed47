import ts from 'typescript';
import type { Reference } from '../../project/templates/angular.js';
import { originOfName } from '../../symbols.js';
import { decoratorCallsOn, propertyOf } from '../../syntax.js';
import { INSTANCE, stepInto, type Holding } from '../escapes/holding.js';
import type { ReadFile } from './mentions.js';

/** A component or directive whose instances hold an enum. */
export interface Directive {
  readonly settings: ts.Expression;
  readonly instance: readonly Holding[];
}

/** The settings of an Angular component or directive. */
export function angularSettingsOf(
  owner: ts.ClassLikeDeclaration,
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  return decoratorCallsOn(owner).find(({ expression }) => {
    const origin = originOfName(expression, checker);
    return origin?.module === '@angular/core' && /^(Component|Directive)$/.test(origin.name);
  })?.arguments[0];
}

export function directivesIn({ sourceFile, checker, tracer }: ReadFile): Directive[] {
  return sourceFile.statements.filter(ts.isClassDeclaration).flatMap((owner) => {
    const settings = angularSettingsOf(owner, checker);
    const instance = settings ? stepInto(tracer.heldByClass(owner), INSTANCE) : [];
    return settings && instance.length > 0 ? { settings, instance } : [];
  });
}

/** What narrows a selector beyond its tag and its attributes' names. */
const REFINEMENTS = /:not\(.*?\)|=[^\]]*|\.[\w-]+/g;

function mayReferTo({ exportAs, element }: Reference, { settings }: Directive): boolean {
  const setting = propertyOf(settings, exportAs ? 'exportAs' : 'selector');
  if (!setting || !ts.isStringLiteralLike(setting)) return !!setting;
  const offered = exportAs ? [exportAs] : element;
  return setting.text.split(',').some((choice) => {
    const required = choice.replace(REFINEMENTS, '').match(/[\w-]+/g) ?? [];
    return required.every((name) => offered.includes(name));
  });
}

/** What `#child` holds in a template. */
export const heldByReference = (
  reference: Reference,
  directives: readonly Directive[],
): Holding[] =>
  directives.filter((each) => mayReferTo(reference, each)).flatMap(({ instance }) => instance);

/** What a component's property holds if it is typed as another component, as with `@ViewChild`. */
export function heldByTypeOf(
  name: string,
  owner: ts.ClassDeclaration,
  { checker, tracer: { heldByClass } }: ReadFile,
): Holding[] {
  const property = checker.getTypeAtLocation(owner).getProperty(name);
  const type = property && checker.getTypeOfSymbol(property).getNonNullableType();
  const other = type?.getSymbol()?.declarations?.find(ts.isClassLike);
  return other && angularSettingsOf(other, checker) ? stepInto(heldByClass(other), INSTANCE) : [];
}
