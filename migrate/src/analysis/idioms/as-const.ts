import ts from 'typescript';
import { replace } from '../../edits.js';
import { rewriteAt } from '../finding.js';
import { memberAccessOf, memberTypeOf, type Idiom } from './idiom.js';

/** `Kind.A as const`, which only a native enum allows. A plain member does not widen anyway. */
export const asConst: Idiom = (use) => {
  const access = memberAccessOf(use);
  const assertion = access?.parent;
  if (!access || !assertion || !ts.isAssertionExpression(assertion)) return undefined;
  const { type } = assertion;
  if (!ts.isConstTypeReference(type)) return undefined;
  const removal = ts.isAsExpression(assertion)
    ? replace(access.end, assertion.end, '')
    : replace(assertion.getStart(), access.getStart(), '');
  const exactType = replace(type.getStart(), type.end, memberTypeOf(access));
  return {
    rewrites: [
      rewriteAt(assertion, [removal], { forms: ['plain'] }),
      rewriteAt(assertion, [exactType], { forms: ['mirror', 'object'] }),
    ],
  };
};
