import ts from 'typescript';
import * as obstacles from '../../obstacles.js';
import { isInNodeModules } from '../../project/paths.js';
import type { Workspace } from '../../project/workspace.js';
import { symbolNamedBy } from '../../symbols.js';
import {
  dottedNameOf,
  fileNameOf,
  hasFlag,
  isAccess,
  isAmbient,
  isWrapper,
  keyReadBy,
} from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import {
  exporterOf,
  isAlias,
  isAutoImport,
  isBinding,
  promiseBehind,
  readsThis,
} from './bindings.js';
import {
  AWAITED,
  behind,
  doubting,
  imported,
  INSTANCE,
  stepInto,
  type Holding,
} from './holding.js';
import { loadedBy, type createPathTracer } from './modules.js';
import { enumBehind, mayBeObjectOf } from './object-type.js';

/**
 * What a name, or `this`, holds in a template. The checker cannot tell, because it has not seen the
 * template's code.
 */
export type Scope = (name: string) => readonly Holding[];

/** Tells which enums a value holds, by following it back to where it comes from. It rarely asks for a type. */
export interface Tracer {
  readonly heldIn: (expression: ts.Node, scope?: Scope) => readonly Holding[];
  readonly heldBy: (symbol: ts.Symbol | undefined) => readonly Holding[];
  readonly heldByModule: (specifier: ts.Expression) => readonly Holding[];
  readonly heldByClass: (owner: ts.ClassLikeDeclaration) => readonly Holding[];
}

/** What the tracers of all programs share. */
export interface Surroundings {
  readonly workspace: Workspace;
  readonly enumOf: EnumIndex;
  readonly heldByPath: ReturnType<typeof createPathTracer>;
  /**
   * Whether a property of this name may be an enum, or a field that holds one. Only then is its
   * type worth asking for.
   */
  readonly isTelling: (key: string) => boolean;
  /** What the fields with this name hold, in any class. */
  readonly heldByFields: (key: string) => readonly Holding[];
  /** What the subclasses of a class put in their instances. */
  readonly heldByHeirs: (owner: ts.ClassLikeDeclaration) => readonly Holding[];
}

/**
 * Like `memoize`, but safe for cycles. A key that is reached again while it is being computed gives
 * nothing. An inner result that such a cycle cut short is not cached.
 */
function memoizeCycles<Key>(
  compute: (key: Key) => readonly Holding[],
): (key: Key) => readonly Holding[] {
  const known = new Map<Key, readonly Holding[]>();
  const open = new Set<Key>();
  let cuts = 0;
  return (key) => {
    if (open.has(key)) cuts++;
    if (open.has(key) || known.has(key)) return known.get(key) ?? [];
    const cutsBefore = cuts;
    open.add(key);
    const holdings = compute(key);
    open.delete(key);
    if (cuts === cutsBefore || open.size === 0) known.set(key, holdings);
    return holdings;
  };
}

export const baseOf = (owner: ts.ClassLikeDeclaration): ts.Expression | undefined =>
  owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;

export const isInstalled = (node: ts.Node): boolean => isInNodeModules(fileNameOf(node));

const isStatic = (member: ts.Node): boolean =>
  ts.isClassStaticBlockDeclaration(member) || hasFlag(member, ts.ModifierFlags.Static);

export function createTracer(
  checker: ts.TypeChecker,
  options: ts.CompilerOptions,
  surroundings: Surroundings,
): Tracer {
  const { workspace, enumOf, heldByPath, isTelling, heldByFields } = surroundings;

  /** Whether the compiler found a symbol's declaration, and not just a build of it. */
  const isFromSource = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol?.declarations?.[0] && !workspace.builds.isBuilt(fileNameOf(symbol.declarations[0]));

  const heldBy = memoizeCycles((symbol: ts.Symbol | undefined): readonly Holding[] => {
    const declarations = (symbol?.declarations ?? []).filter((each) => !isInstalled(each));
    if (!symbol || declarations.length === 0) return [];
    const subject = enumOf(symbol);
    return [
      ...(subject ? [{ subject, path: [] }] : []),
      ...(symbol.flags & ts.SymbolFlags.ValueModule ? heldByExports(symbol) : []),
      ...declarations.flatMap((declaration) => heldByDeclaration(declaration, symbol)),
    ];
  });

  const heldByExports = (module: ts.Symbol): Holding[] => [
    ...checker.getExportsOfModule(module).flatMap((each) => behind(each.name, heldBy(each))),
    ...heldBy(module.exports?.get(ts.InternalSymbolName.ExportEquals)),
  ];

  function heldByDeclaration(node: ts.Declaration, symbol: ts.Symbol): readonly Holding[] {
    if (ts.isClassLike(node)) return heldByClass(node);
    if (ts.isExportAssignment(node))
      return heldIn(node.expression).filter(({ path }) => path[0] || !isWrapper(node.expression));
    if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node))
      return heldByImport(node, symbol);
    if (ts.isNamespaceImport(node))
      return imported(heldByModule(node.parent.parent.moduleSpecifier));
    if (ts.isNamespaceExport(node)) return imported(heldByModule(node.parent.moduleSpecifier!));
    if (ts.isImportEqualsDeclaration(node)) {
      const { moduleReference: target } = node;
      return ts.isExternalModuleReference(target)
        ? heldByModule(target.expression)
        : heldIn(target);
    }
    if (isAutoImport(node)) {
      const subject = enumOf(enumBehind(checker.getTypeAtLocation(node)));
      return subject ? [{ subject, path: [] }] : [];
    }
    return heldByVariable(node);
  }

  /** A constant, a field, a part of a pattern, or the parameter of `then`. */
  function heldByVariable(node: ts.Node): readonly Holding[] {
    if (ts.isBindingElement(node)) {
      const key = ts.isObjectBindingPattern(node.parent) ? keyReadBy(node) : undefined;
      if (key === undefined) return [];
      const typed = (): ts.Symbol | undefined =>
        checker.getTypeAtLocation(node.parent).getProperty(key);
      return heldByProperty(heldByVariable(node.parent.parent), key, typed);
    }
    if (ts.isParameter(node)) {
      const promise = promiseBehind(node);
      return promise ? stepInto(heldIn(promise), AWAITED) : [];
    }
    if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node)) return [];
    if (ts.isPropertyDeclaration(node) && readsThis(node)) return [];
    return (node.initializer ? heldIn(node.initializer) : []).flatMap((holding) => {
      if (holding.path.length > 0)
        return ts.isObjectBindingPattern(node.name) || isBinding(node) ? holding : [];
      return isAlias(node) ? { isAliased: !holding.doubt, ...holding } : [];
    });
  }

  function heldByImport(
    node: ts.ImportOrExportSpecifier | ts.ImportClause,
    symbol: ts.Symbol,
  ): readonly Holding[] {
    const target = checker.getImmediateAliasedSymbol(symbol);
    const traced = heldBy(target);
    const statement = ts.findAncestor(node, ts.isStatement) as ts.ExportDeclaration;
    const { moduleSpecifier: specifier } = statement;
    if (traced.length > 0 || !specifier || isFromSource(target)) return traced;

    const module = heldByModule(specifier);
    const name = ts.isImportClause(node) ? 'default' : (node.propertyName ?? node.name).text;
    if (name !== 'default') return stepInto(module, name);
    // A default import of a CommonJS build is the whole module. A default import of an unknown
    // module may be an enum.
    const doubt = obstacles.untracedImport((specifier as ts.StringLiteral).text);
    return doubting(doubt, [...module, ...stepInto(module, node.name!.text)]);
  }

  function heldByModule(specifier: ts.Expression): readonly Holding[] {
    const module = ts.isStringLiteralLike(specifier)
      ? checker.getSymbolAtLocation(specifier)
      : undefined;
    return isFromSource(module) ? heldBy(module) : heldByPath(specifier, options);
  }

  const heldByClass = memoizeCycles((owner: ts.ClassLikeDeclaration): readonly Holding[] => {
    const base = baseOf(owner);
    const own = owner.members.filter(ts.isPropertyDeclaration).flatMap((field) => {
      const holdings = behind(field.name.getText(), heldByVariable(field));
      return isStatic(field) ? holdings : behind(INSTANCE, holdings);
    });
    return [...own, ...(base ? heldIn(base) : [])];
  });

  const heldByOwnExports = (home: ts.Node | undefined): Holding[] =>
    home ? doubting(obstacles.throughOwnExports, heldBy(checker.getSymbolAtLocation(home))) : [];

  /** In a CommonJS build, `exports` and `module.exports` are the file's own module. */
  function heldByName(name: ts.Identifier): readonly Holding[] {
    const symbol = symbolNamedBy(name, checker);
    const isCommonJs =
      (name.text === 'exports' || name.text === 'module') &&
      (symbol?.declarations ?? []).every(isAmbient);
    if (!isCommonJs) return heldBy(symbol);
    const own = heldByOwnExports(name.getSourceFile());
    return name.text === 'module' ? behind('exports', own) : own;
  }

  function heldByThis(node: ts.Node): readonly Holding[] {
    const member = ts.findAncestor(
      node.parent,
      (outer) =>
        ts.isClassElement(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
    );
    if (!member) return heldByOwnExports(node.getSourceFile());
    if (!ts.isClassLike(member.parent)) return heldByOwnExports(exporterOf(member));
    const holdings = heldByClass(member.parent);
    const isAdded = ({ path }: Holding): boolean =>
      holdings.every((own) => own.path[1] !== path[1]);
    const fromHeirs = surroundings.heldByHeirs(member.parent).filter(isAdded);
    return isStatic(member) ? holdings : stepInto([...holdings, ...fromHeirs], INSTANCE);
  }

  /**
   * What `owner.key` holds. If the owner could not be traced, the property's type decides. If there
   * is no type either, the property's name decides.
   */
  function heldByProperty(
    owner: readonly Holding[],
    key: string,
    typed: () => ts.Symbol | undefined,
  ): readonly Holding[] {
    const traced = stepInto(owner, key);
    const modules = owner.filter(
      ({ isImported, path }) => isImported && typeof path[0] === 'string',
    );
    if (key === 'default' && modules.length > 0 && !typed()?.declarations?.length)
      return [...traced, ...doubting(obstacles.throughDefault, modules)];
    if (!isTelling(key) || (traced.length > 0 && !traced[0]!.doubt)) return traced;
    const symbol = typed();
    const byType = heldBy(symbol);
    if (byType.length > 0) return byType;
    if (traced.length > 0) return traced;
    return symbol
      ? heldByImplementers(symbol)
      : doubting(obstacles.untypedOwner, heldByFields(key));
  }

  /** An instance that a framework has made can arrive typed as a base class, or as an interface. */
  function heldByImplementers(property: ts.Symbol): readonly Holding[] {
    const { valueDeclaration: node, name } = property;
    if (!node || isInstalled(node)) return [];
    if (ts.isClassLike(node.parent))
      return stepInto(stepInto(surroundings.heldByHeirs(node.parent), INSTANCE), name);
    const fits = ({ subject }: Holding): boolean =>
      mayBeObjectOf(subject, checker.getTypeOfSymbol(property), checker);
    const fields = ts.isPropertySignature(node) ? heldByFields(name) : [];
    return doubting(obstacles.behindAnotherType, fields.filter(fits));
  }

  function heldByAccess(
    node: ts.AccessExpression | ts.QualifiedName,
    scope?: Scope,
  ): readonly Holding[] {
    const key = keyReadBy(node);
    const owner = ts.isQualifiedName(node) ? node.left : node.expression;
    if (key === undefined) return [];
    const isOwn = owner.kind === ts.SyntaxKind.ThisKeyword;
    const around = isOwn && key === 'constructor' && ts.findAncestor(node, ts.isClassLike);
    if (around) return heldByClass(around);
    if (scope && isOwn) return scope(key);
    if (scope) return heldByProperty(heldIn(owner, scope), key, () => undefined);

    // Ask a module for just this export. Tracing all of it is slow where modules import each other.
    const name = ts.isIdentifier(owner) ? checker.getSymbolAtLocation(owner) : undefined;
    const module =
      name && name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name;
    const exported =
      module &&
      module.flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Class) &&
      isFromSource(module) &&
      checker.tryGetMemberInModuleExports(key, module);
    if (exported) return heldBy(exported);
    const keyNode = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
    return heldByProperty(heldIn(owner), key, () => checker.getSymbolAtLocation(keyNode));
  }

  function heldIn(node: ts.Node, scope?: Scope): readonly Holding[] {
    if (ts.isIdentifier(node)) return scope?.(node.text) ?? heldByName(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return scope?.('this') ?? heldByThis(node);
    if (isWrapper(node)) return heldIn(node.expression, scope);
    if (isAccess(node) || ts.isQualifiedName(node)) return heldByAccess(node, scope);
    if (ts.isNewExpression(node)) return stepInto(heldIn(node.expression, scope), INSTANCE);
    if (ts.isAwaitExpression(node)) return stepInto(heldIn(node.expression, scope), AWAITED);
    if (scope) {
      const isImport = ts.isCallExpression(node) && dottedNameOf(node.expression) === 'import';
      const specifier = isImport && node.arguments[0];
      return specifier ? behind(AWAITED, heldByPath(specifier, options)) : [];
    }
    if (ts.isClassExpression(node)) return heldByClass(node);
    const loaded = ts.isCallExpression(node) && loadedBy(node, checker);
    if (!loaded) return [];
    const module = heldByModule(loaded.specifier);
    const result = loaded.steps.reduceRight((held, step) => behind(step, held), module);
    return loaded.steps.includes(AWAITED) ? imported(result) : result;
  }

  return { heldIn, heldBy, heldByModule, heldByClass };
}
