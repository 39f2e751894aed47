import ts from 'typescript';
import type { DeclaredEnum, Place } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { isInNodeModules } from '../../project/paths.js';
import type { ProjectFile } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { contains, placeOf, walk, withWrappers } from '../../syntax.js';
import { isDecorated } from '../decorator-metadata.js';
import { classifyHolder, escapeAt } from './classify-holder.js';
import { INSTANCE, stepInto, type Holding } from '../escapes/holding.js';
import { baseOf, type Tracer } from '../escapes/trace.js';
import { ancestorsOf } from '../escapes/tracers.js';
import { rewriteAt, STAYS, type Finding, type Verdict } from '../finding.js';
import { classifyObjectUse } from '../idioms/index.js';
import { memberAccess, readsNoHelper } from '../idioms/member-access.js';
import { mutation, mutationElsewhere } from '../idioms/mutation.js';
import { angularSettingsOf } from './angular-instances.js';
import { mentionsIn, type Mention } from './mentions.js';
import type { ReadFile } from './strays.js';
import { classifyTypeUse, typeAround } from './type-uses.js';
import { classifyUntyped } from './untyped-uses.js';

/** A file of the project, in which types can be asked for. */
export interface TypedFile {
  readonly file: ProjectFile;
  readonly isWritable: boolean;
}

function classifyObject({ node, holding }: Mention, { file, isWritable }: TypedFile): Verdict {
  const { subject, isAliased } = holding;
  const use = { subject, reference: node, object: withWrappers(node), file };
  // If a string enum's alias is used whole, it is given the plain record, which has the native shape.
  if (isAliased && !subject.hasReverseMappings)
    return (
      mutation(use) ??
      memberAccess(use) ??
      mutationElsewhere(use) ?? { trait: 'handed on as .members' }
    );
  const type = typeAround(node);
  if (type) return classifyTypeUse({ subject, reference: node, type, file, isWritable });
  return ts.isExportAssignment(node.parent) ? STAYS : classifyObjectUse(use);
}

/** Angular makes a component's instances and shows them to its template, which is read. */
function isAngularClass({ node, holding }: Mention, checker: ts.TypeChecker): boolean {
  const symbol = holding.path[0] === INSTANCE ? resolveName(node, checker) : undefined;
  const owner = symbol?.declarations?.find(ts.isClassLike);
  return !!owner && !!angularSettingsOf(owner, checker);
}

function classify(mention: Mention, { checker }: ReadFile, typed: TypedFile | undefined): Verdict {
  const { node, holding } = mention;
  const at = placeOf(node);
  if (holding.path.length > 0) {
    const isHarmless =
      ts.isPartOfTypeNode(node) || typeAround(node) || isAngularClass(mention, checker);
    return isHarmless ? STAYS : classifyHolder(node, holding, at);
  }
  if (typed && !holding.doubt) return classifyObject(mention, typed);
  const verdict = classifyUntyped(mention);
  return verdict && !verdict.rewrites
    ? verdict
    : { unchecked: obstacles.uncheckedUse(at, holding.doubt ?? obstacles.UNTYPED_OWNER) };
}

/** A use in code that another's rewrite replaces. The object form replaces nothing, and may need the type. */
const covered = (node: ts.Node): Verdict =>
  ts.isTypeReferenceNode(node.parent)
    ? { rewrites: [rewriteAt(node, [], { forms: ['object'], namesType: true })] }
    : STAYS;

/** A mock has an enum's members at most. The code in the enum's own file has the real object. */
function checkAgainstMock({ node, holding }: Mention, mock: Place | undefined): Finding[] {
  const { subject, path } = holding;
  const isAtHome = node.getSourceFile().fileName === subject.declaration.getSourceFile().fileName;
  if (!mock || path.length > 0 || isAtHome || typeAround(node)) return [];
  // The compiler put these members in place, so the mock was never asked for them.
  const wasInlined = subject.isConst || !!ts.findAncestor(node, ts.isEnumMember);
  const use = { subject, reference: node, object: withWrappers(node) };
  return readsNoHelper(use) && !wasInlined
    ? []
    : [{ subject, obstacle: obstacles.mocked(mock, wasInlined) }];
}

/** A decorator is given its class or an instance, and a base class from elsewhere has code that sees each instance. */
function findExposedClasses({ sourceFile, checker }: ReadFile, tracer: Tracer): Finding[] {
  const findings: Finding[] = [];
  walk(sourceFile, (owner) => {
    if (!ts.isClassLike(owner)) return;
    findings.push(...findOverrides(owner, tracer));
    if (angularSettingsOf(owner, checker)) return;
    const holdings = tracer.heldByClass(owner);
    const isExposed =
      holdings.length > 0 &&
      ([owner, ...owner.members].some(isDecorated) ||
        ancestorsOf(owner, checker).some(
          (base) => !base || isInNodeModules(base.getSourceFile().fileName),
        ));
    for (const holding of isExposed ? holdings : [])
      findings.push({ ...escapeAt(placeOf(owner), holding), subject: holding.subject });
  });
  return findings;
}

/** The base class's uses of a field are rewritten for the enum, and would meet an heir's value too. */
function findOverrides(owner: ts.ClassLikeDeclaration, tracer: Tracer): Finding[] {
  const base = baseOf(owner);
  const inherited = base ? tracer.heldIn(base) : [];
  return owner.members.flatMap((member) => {
    const key = member.name?.getText() ?? '';
    const isSame = ({ subject }: Holding): boolean =>
      ts.isPropertyDeclaration(member) &&
      (!member.initializer ||
        tracer.heldIn(member.initializer).some((own) => own.subject === subject));
    return stepInto([...inherited, ...stepInto(inherited, INSTANCE)], key)
      .filter((holding) => holding.subject.hasReverseMappings && !isSame(holding))
      .map(({ subject }) => ({
        subject,
        unchecked: obstacles.uncheckedUse(placeOf(member), obstacles.OVERRIDDEN),
      }));
  });
}

/** What the code of one file means for each enum. */
export function findScriptUses(
  file: ReadFile,
  tracer: Tracer,
  typed: TypedFile | undefined,
  mocks: ReadonlyMap<DeclaredEnum, Place>,
): Finding[] {
  const replaced = new Map<DeclaredEnum, ts.Node>();
  const findings = mentionsIn(file.sourceFile, tracer).flatMap((mention) => {
    const { node, holding } = mention;
    const { subject } = holding;
    const around = replaced.get(subject);
    const verdict =
      around && contains(around, node) ? covered(node) : classify(mention, file, typed);
    if (verdict.covers) replaced.set(subject, verdict.covers);
    return [{ ...verdict, subject }, ...checkAgainstMock(mention, mocks.get(subject))];
  });
  return [...findings, ...findExposedClasses(file, tracer)];
}
