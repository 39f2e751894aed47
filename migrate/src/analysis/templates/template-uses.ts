import ts from 'typescript';
import { insert } from '../../edits.js';
import { groupBy } from '../../group-by.js';
import type { NativeEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { Workspace } from '../../project/workspace.js';
import { diskNameOf } from '../../script-names.js';
import { targetOf } from '../../symbols.js';
import { placeOf } from '../../syntax.js';
import { findHolding, type Holding } from '../aliases.js';
import type { EnumIndex } from '../enum-index.js';
import type { Mention } from '../find-mentions.js';
import { record, type Finding } from '../finding.js';
import { isMemberName } from '../idioms/idiom.js';
import { findTemplateNames, isInType, memberAfter, type TemplateName } from './expressions.js';
import { findTemplates, placeIn, type Template } from './find-templates.js';

/** The symbol of a name, by way of the types of its qualifiers. */
function resolveInTemplate(
  { name, qualifiers }: TemplateName,
  { file, lookUp }: Template,
): ts.Symbol | undefined {
  const { checker } = file;
  if (!qualifiers) return undefined;
  const [first = name, ...rest] = [...qualifiers, name].filter((step) => step !== 'this');
  return rest.reduce((symbol, step) => {
    const property =
      symbol && checker.getTypeOfSymbol(symbol).getNonNullableType().getProperty(step);
    return property && targetOf(property, checker);
  }, lookUp(first));
}

/** `Color[key]`, `f(Color)`, `item in Color`, `prop={Color}`: where `Color.members` can stand for it. */
function isOperand(
  { before, after }: TemplateName,
  { markup = '' }: Template,
  start: number,
): boolean {
  if (/^\s*[[.]/.test(after) || /(\(|\b(in|of|typeof)\s)\s*$/.test(before))
    return !/^\s*\)\s*=>/.test(after);
  return (
    before.trim() + after.trim() === '' &&
    /=\s*["'{]\s*$/.test(markup.slice(Math.max(0, start - before.length - 3), start))
  );
}

/** `[Tab.A, Tab.B].includes(tab)` and `Bits.A | Bits.B`, which compile only with a declared enum's types. */
function needsWidening({ before, after }: TemplateName, { syntax }: Template): boolean {
  const isInSearchedList =
    /\[[^[\]]*$/.test(before) && /^[^[\]]*\]\s*\.(includes|indexOf)\b/.test(after);
  return isInSearchedList || (syntax !== 'angular' && /^\.\w+\s*[|^](?!\|)/.test(after));
}

const isInComponentFile = ({ file, fileName, owner }: Template): boolean =>
  !owner && fileName === diskNameOf(file.sourceFile.fileName);

function classify(found: TemplateName, { subject, alias }: Holding, template: Template): Finding {
  const member = memberAfter(found);
  const at = placeIn(template.fileName, template.markup ?? '', found.start);
  if (member !== undefined && isMemberName(subject, member)) {
    const obstacle =
      template.file.isTyped && needsWidening(found, template)
        ? obstacles.widenedInTemplate(at)
        : undefined;
    return { trait: 'named in a template', obstacle };
  }
  if (isInType(found)) return { trait: 'used as a type' };
  // A string enum's alias is given the plain record, and so shows a template what it did before.
  if (alias && !subject.hasReverseMappings) return { trait: 'handed on as .members' };

  if (
    subject.hasReverseMappings ||
    !isInComponentFile(template) ||
    !isOperand(found, template, found.start)
  ) {
    return { unchecked: obstacles.usedInTemplate(at) };
  }
  const edits = [insert(found.start + found.name.length, '.members')];
  return { rewrite: { moduleName: template.file.sourceFile.fileName, at, edits: () => edits } };
}

/** What each name may hold, for a template that reaches it in a way that cannot be followed. */
function holdingsByName(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): Map<string, Holding[]> {
  const holdings = mentions.flatMap(({ node, symbol }) => {
    const holding = findHolding(symbol, workspace.fileOf(node).checker, enumOf);
    return holding?.alias?.name === node && ts.isPropertyDeclaration(holding.alias) ? holding : [];
  });
  return groupBy(holdings, ({ alias }) => alias?.name.text ?? '');
}

/** A module that is used whole, as in `enums[name]`, gives away its enums. */
function enumsExposedBy(
  found: TemplateName,
  symbol: ts.Symbol,
  { file }: Template,
  enumOf: EnumIndex,
): NativeEnum[] {
  if (!symbol.declarations?.some(ts.isSourceFile) || memberAfter(found) !== undefined) return [];
  return file.checker
    .getExportsOfModule(symbol)
    .flatMap((exported) => enumOf(targetOf(exported, file.checker)) ?? [])
    .filter(({ hasReverseMappings }) => hasReverseMappings);
}

function recordUnreadable({ file, owner }: Template, enumOf: EnumIndex): void {
  if (!owner) return;
  for (const property of file.checker.getTypeAtLocation(owner).getProperties()) {
    const subject = findHolding(property, file.checker, enumOf)?.subject;
    subject?.traits.add('handed on as .members');
    if (subject?.hasReverseMappings)
      subject.unchecked.push(obstacles.unreadableTemplate(placeOf(owner)));
  }
}

/** Records on each enum what its uses in Vue, Svelte, Astro and Angular templates mean for it. */
export function collectTemplateUses(
  workspace: Workspace,
  mentions: readonly Mention[],
  enumOf: EnumIndex,
): void {
  const names = new Set(mentions.map(({ node }) => node.getText()));
  const properties = holdingsByName(workspace, mentions, enumOf);
  for (const template of findTemplates(workspace)) {
    const { markup, syntax, fileName, file } = template;
    if (markup === undefined) {
      recordUnreadable(template, enumOf);
      continue;
    }
    for (const found of findTemplateNames(markup, syntax, (name) => names.has(name))) {
      const symbol = resolveInTemplate(found, template);
      const holding = findHolding(symbol, file.checker, enumOf);
      for (const each of symbol ? (holding ? [holding] : []) : (properties.get(found.name) ?? [])) {
        record(each.subject, classify(found, each, template));
      }
      for (const subject of symbol ? enumsExposedBy(found, symbol, template, enumOf) : []) {
        subject.unchecked.push(obstacles.usedInTemplate(placeIn(fileName, markup, found.start)));
      }
    }
  }
}
