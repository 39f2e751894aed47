import { existsSync } from 'node:fs';
import ts from 'typescript';
import { isAlias, type Alias } from '../aliases.js';
import { STAYS } from '../finding.js';
import { usesAngular } from '../templates/find-templates.js';
import type { Idiom, ObjectUse } from './idiom.js';
import { asMembersIfHandedOn } from './whole-object.js';

/** A class beside an HTML file of its name, as in Aurelia or AngularJS, has a template that is not read. */
function hasUnreadTemplate({ parent }: Alias, { file: { sourceFile } }: ObjectUse): boolean {
  if (!ts.isClassLike(parent) || usesAngular(sourceFile)) return false;
  return existsSync(sourceFile.fileName.replace(/\.\w+$/, '.html'));
}

/** `const K = Kind` and `readonly Tab = Tab` stay, because their own uses are followed in turn. */
export const alias: Idiom = (use) => {
  const { subject, reference } = use;
  const { parent } = reference;
  if (!isAlias(parent) || hasUnreadTemplate(parent, use)) return undefined;
  if (subject.hasReverseMappings) return STAYS;
  return parent.type ? undefined : asMembersIfHandedOn(use);
};
