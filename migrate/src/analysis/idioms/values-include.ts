import ts from 'typescript';
import { insert, replace } from '../../edits.js';
import { LIBRARY_FORMS, type Rewrite } from '../../model.js';
import { withoutWrappers } from '../../syntax.js';
import { isMemberType } from '../enum-index.js';
import { rewriteAt, rewriting } from '../finding.js';
import { calleeOn, listMadeOf, methodCallOn, type Idiom } from './idiom.js';
import { alternativesOf, isOfKind } from './key-kind.js';

const ACCEPTED_NAMES_NOTE =
  "A check of its values also accepted a member's name, by the reverse mappings. It no longer does.";

/** `Object.values(Code).includes(input)`. For numbers, the native list holds the names too. */
export const valuesInclude: Idiom = (use) => {
  const { subject, reference, object, file } = use;
  if (!subject.hasReverseMappings || calleeOn(object) !== 'Object.values') return undefined;
  const call = methodCallOn(listMadeOf(use), 'includes');
  const [input, ...rest] = call?.arguments ?? [];
  if (!call || !input || rest.length > 0) return undefined;

  const name = reference.getText();
  const covers = call.expression;
  const calling = (callee: string): Rewrite =>
    rewriteAt(call, [replace(call.getStart(), call.expression.end, callee)]);
  const actual = alternativesOf(withoutWrappers(input), file.checker);
  if (actual.every((type) => isOfKind(type, ts.TypeFlags.StringLike))) {
    // The input is text, so the code is looking for a name. The list keeps the numbers too, because
    // a value typed `string` may be a number.
    const isExact =
      !subject.sharesValues && subject.members.every(({ value }) => typeof value === 'number');
    return isExact
      ? { covers, rewrites: [calling(`[...Object.keys(${name}), ...${name}.values].includes`)] }
      : undefined;
  }

  const mayBeText = actual.some(
    (type) => !isOfKind(type, ts.TypeFlags.NumberLike | ts.TypeFlags.Undefined | ts.TypeFlags.Null),
  );
  const note = mayBeText ? ACCEPTED_NAMES_NOTE : undefined;
  // Avoid `has` where its narrowing does harm. It would make a member `never` in the false branch,
  // or make a later assertion needless.
  const claimed = alternativesOf(input, file.checker);
  if (file.isTyped && claimed.every((type) => isMemberType(type, subject)))
    return { note, covers, rewrites: [calling(`${name}.values.includes`)] };
  const assertion = ` as ${name}`;
  const scope = ts.findAncestor(call, ts.isFunctionLike) ?? file.sourceFile;
  if (!scope.getText().includes(input.getText() + assertion))
    return { note, covers, rewrites: [calling(`${name}.has`)] };
  // A mirror takes any number, as the native enum did.
  const forms = mayBeText ? LIBRARY_FORMS : (['plain'] as const);
  const asserting = rewriteAt(call, [insert(input.end, assertion)], { forms });
  return { note, covers, rewrites: [calling(`${name}.values.includes`), asserting] };
};

/** `Object.values(Code).map(String).includes(String(input))`, which compares numbers as text. */
export const valueTextsInclude: Idiom = ({ subject, reference, object }) => {
  const texts =
    subject.hasReverseMappings &&
    calleeOn(object) === 'Object.values' &&
    methodCallOn(object.parent, 'map');
  const call =
    texts && texts.arguments[0]?.getText() === 'String' && methodCallOn(texts, 'includes');
  if (!call || !/^String\(|\.toString\(\)$|^`\$\{.*\}`$/.test(call.arguments[0]?.getText() ?? ''))
    return undefined;
  const { parent: list } = object;
  const edit = replace(list.getStart(), list.end, `${reference.getText()}.values`);
  return { ...rewriting(call, [edit]), note: ACCEPTED_NAMES_NOTE };
};
