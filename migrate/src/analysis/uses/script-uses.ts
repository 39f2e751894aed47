import ts from 'typescript';
import { FORMS, type DeclaredEnum, type Place } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import type { ProjectFile } from '../../project/workspace.js';
import { resolveName } from '../../symbols.js';
import { contains, fileNameOf, nodesIn, placeOf } from '../../syntax.js';
import { isDecorated } from '../decorator-metadata.js';
import { INSTANCE, stepInto, type Holding } from '../escapes/holding.js';
import { isMockingCall, mockedBy } from '../escapes/mock-calls.js';
import { baseOf, isInstalled, type Tracer } from '../escapes/trace.js';
import { ancestorsOf } from '../escapes/tracers.js';
import { rewriting, STAYS, type Finding, type Verdict } from '../finding.js';
import { classifyObjectUse } from '../idioms/index.js';
import { memberAccess, readsNoHelper } from '../idioms/member-access.js';
import { mutation, mutationElsewhere } from '../idioms/mutation.js';
import { writeOut } from '../write-out.js';
import { angularSettingsOf } from './angular-instances.js';
import { classifyHolder, escapeAt } from './classify-holder.js';
import { mentionsIn, type Mention, type ReadFile } from './mentions.js';
import { classifyTypeUse, typeAround } from './type-uses.js';
import { classifyUntyped, uncheckedUse } from './untyped-uses.js';

function classifyObject(mention: Mention, file: ProjectFile): Verdict {
  const { subject, reference, isAliased } = mention;
  const use = { ...mention, file };
  // If a string enum's alias is used whole, it is given `.members`, which has the native shape.
  if (isAliased && !subject.hasReverseMappings)
    return (
      mutation(use) ??
      memberAccess(use) ??
      mutationElsewhere(use) ?? { trait: 'handed on as .members' }
    );
  const type = typeAround(reference);
  if (type) return classifyTypeUse({ ...use, type });
  return ts.isExportAssignment(reference.parent) ? STAYS : classifyObjectUse(use);
}

/** An Angular component may be handed on: Angular shows its instances only to templates, which are checked. */
function isAngularClass({ reference, path }: Mention, checker: ts.TypeChecker): boolean {
  const symbol = path[0] === INSTANCE ? resolveName(reference, checker) : undefined;
  const owner = symbol?.declarations?.find(ts.isClassLike);
  return !!owner && !!angularSettingsOf(owner, checker);
}

function classify(mention: Mention, { checker, own }: ReadFile): Verdict {
  const { reference, path, doubt } = mention;
  const at = placeOf(reference);
  if (path.length > 0) {
    const isType = ts.isPartOfTypeNode(reference) || typeAround(reference);
    return isType || isAngularClass(mention, checker) ? STAYS : classifyHolder(mention, at);
  }
  if (own && !doubt) return classifyObject(mention, own);
  const verdict = classifyUntyped(mention);
  if (verdict && !verdict.rewrites) return verdict;
  return uncheckedUse(mention, doubt ?? obstacles.untypedOwner, at);
}

/**
 * The verdict on a use inside code that another rewrite replaces. The object form keeps that code,
 * so a type that is named there must still exist.
 */
const covered = (node: ts.Node): Verdict =>
  ts.isTypeReferenceNode(node.parent)
    ? rewriting(node, [], { forms: ['object'], namesType: true })
    : STAYS;

/** The enums whose module a file replaces with a mock, each with the place that does so. */
export function findMockedEnums({ sourceFile, tracer }: ReadFile): [DeclaredEnum, Place][] {
  const calls = /mock/i.test(sourceFile.text) ? nodesIn(sourceFile, isMockingCall) : [];
  return calls
    .flatMap((call) => mockedBy(call) ?? [])
    .flatMap((specifier) =>
      tracer
        .heldByModule(specifier)
        .filter(({ isGuess }) => !isGuess)
        .map(({ subject }): [DeclaredEnum, Place] => [subject, placeOf(specifier)]),
    );
}

/**
 * A mock may have an enum's members, but it has no helpers. Only code in the enum's own file gets
 * the real object.
 */
function checkAgainstMock(use: Mention, mock: Place | undefined): Finding[] {
  const { subject, reference, path } = use;
  if (!mock || path.length > 0 || typeAround(reference)) return [];
  if (fileNameOf(reference) === fileNameOf(subject.declaration)) return [];
  // The mock was never asked for a member that the compiler inlined.
  const wasInlined = subject.isConst || !!ts.findAncestor(reference, ts.isEnumMember);
  if (wasInlined) return [{ subject, obstacle: obstacles.mocked(mock, FORMS) }];
  return readsNoHelper(use) ? [] : [{ subject, obstacle: obstacles.mocked(mock) }];
}

/** Another file can use a script's const enum without ever loading that script. */
function checkGlobalUse({ subject, reference, path }: Mention, { own }: ReadFile): Finding[] {
  const home = subject.declaration.getSourceFile();
  if (!subject.isConst || ts.isExternalModule(home) || path.length > 0) return [];
  if (fileNameOf(reference) === home.fileName || typeAround(reference)) return [];
  const cure = own && writeOut(reference, subject, own);
  return [{ subject, obstacle: obstacles.globalScript(reference, FORMS), cure }];
}

/**
 * A decorator, or a base class from a dependency, exposes a class to code that we do not read. That
 * code sees each instance.
 */
function checkExposure(owner: ts.ClassLikeDeclaration, { checker, tracer }: ReadFile): Finding[] {
  const holdings = angularSettingsOf(owner, checker) ? [] : tracer.heldByClass(owner);
  const isExposed = (): boolean =>
    [owner, ...owner.members].some(isDecorated) ||
    ancestorsOf(owner, checker).some((base) => !base || isInstalled(base));
  return holdings
    .filter(isExposed)
    .map((holding) => ({ ...escapeAt(placeOf(owner), holding), subject: holding.subject }));
}

/** A base class's uses of a field are rewritten for the enum. That is wrong if a subclass gives the field another value. */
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
      .map(({ subject }) => ({ subject, unchecked: obstacles.overridden(member) }));
  });
}

/** What the code of one file means for each enum. */
export function findScriptUses(file: ReadFile, mocks: ReadonlyMap<DeclaredEnum, Place>): Finding[] {
  const { sourceFile, tracer } = file;
  const replaced = new Map<DeclaredEnum, ts.Node>();
  const inMentions = mentionsIn(sourceFile, tracer).flatMap((mention) => {
    const { subject, reference } = mention;
    const around = replaced.get(subject);
    const isCovered = around && contains(around, reference);
    const verdict = isCovered ? covered(reference) : classify(mention, file);
    if (verdict.covers) replaced.set(subject, verdict.covers);
    return [
      { ...verdict, subject },
      ...checkAgainstMock(mention, mocks.get(subject)),
      ...checkGlobalUse(mention, file),
    ];
  });
  const inClasses = nodesIn(sourceFile, ts.isClassLike).flatMap((owner) => [
    ...findOverrides(owner, tracer),
    ...checkExposure(owner, file),
  ]);
  return [...inMentions, ...inClasses];
}
