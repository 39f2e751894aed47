import { dirname, join } from 'node:path';
import ts from 'typescript';
import { memoize } from '../../collections.js';
import type { DeclaredEnum, Form } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { isBefore } from '../../project/judge.js';
import { installedVersionOf } from '../../project/packages.js';
import { findFolderWith } from '../../project/paths.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import {
  decoratorCallsOn,
  fileNameOf,
  hasFlag,
  lastNameOf,
  nodesIn,
  propertyOf,
} from '../../syntax.js';
import { enumsIn, type EnumIndex } from '../enum-index.js';
import { STAYS, type Finding, type Verdict } from '../finding.js';
import { isVisibleOutside } from '../visibility.js';

// Nest's CLI plugins generate schemas from the types of properties, and know only native enums.

type PluginEntry = string | { readonly name?: string; readonly options?: Record<string, unknown> };

interface NestConfig {
  readonly compilerOptions?: { readonly plugins?: readonly PluginEntry[] };
  readonly projects?: Record<string, NestConfig>;
}

/** A declaration whose type a plugin reads. */
type Described = ts.HasDecorators & { readonly type?: ts.TypeNode };

interface Plugin {
  readonly name: string;
  /** The options that say which files it reads, with their defaults. */
  readonly suffixes: Record<string, readonly string[]>;
  readonly classify: (node: Described, subject: DeclaredEnum) => Verdict;
}

const decoratorCalls = (node: Described, name: RegExp): ts.CallExpression[] =>
  decoratorCallsOn(node).filter(({ expression }) => name.test(lastNameOf(expression)?.text ?? ''));

/** The forms whose type a plugin would trace to the tag, which does not exist at run time. */
const TAGGED: readonly Form[] = ['mirror', 'object'];

const SWAGGER_NOTE =
  "Nest's Swagger plugin now lists its values as literals, perhaps in another order. @ApiProperty({ enum }) keeps the order.";

/** Version 11 of the plugin describes a union of literals as an object. */
function readsLiterals(node: ts.Node): boolean {
  const version = installedVersionOf('@nestjs/swagger', fileNameOf(node));
  return version === undefined || !isBefore(version, '12.0');
}

function classifyForSwagger(node: Described, { members }: DeclaredEnum): Verdict {
  if (decoratorCalls(node, /^ApiHideProperty$/).length > 0) return STAYS;
  const describing = decoratorCalls(node, /^ApiProperty/);
  // If a decorator gives the type, the plugin takes the values from @IsIn.
  const isListed =
    describing.some((call) => propertyOf(call.arguments[0], 'enum')) ||
    (describing.length > 0 && decoratorCalls(node, /^IsIn$/).length > 0);
  if (isListed) {
    // The plugin still reads a type such as `Role | null`.
    const isBare =
      !!node.type &&
      ts.isTypeReferenceNode(ts.isArrayTypeNode(node.type) ? node.type.elementType : node.type);
    return isBare ? STAYS : { obstacle: obstacles.readBySwagger(node, TAGGED) };
  }
  const isMixed = new Set(members.map(({ value }) => typeof value)).size > 1;
  return isMixed || !node.type || !readsLiterals(node)
    ? { obstacle: obstacles.readBySwagger(node) }
    : { obstacle: obstacles.readBySwagger(node, TAGGED), note: SWAGGER_NOTE };
}

function classifyForGraphql(node: Described): Verdict {
  const isField = ts.isPropertyDeclaration(node) || ts.isGetAccessor(node);
  const owner = ts.isClassDeclaration(node.parent) ? ts.getDecorators(node.parent) : undefined;
  const isInType = owner?.some((decorator) =>
    /(Object|Input|Interface|Args)Type\b/.test(decorator.getText()),
  );
  const namesItsType = decoratorCalls(node, /Field$/).some(
    ({ expression, arguments: [first] }) =>
      lastNameOf(expression)?.text === 'HideField' || (first && ts.isFunctionLike(first)),
  );
  return isField && isInType && !namesItsType ? { obstacle: obstacles.readByGraphql(node) } : STAYS;
}

const PLUGINS: readonly Plugin[] = [
  {
    name: '@nestjs/swagger',
    suffixes: {
      dtoFileNameSuffix: ['.dto.ts', '.entity.ts'],
      controllerFileNameSuffix: ['.controller.ts'],
    },
    classify: classifyForSwagger,
  },
  {
    name: '@nestjs/graphql',
    suffixes: { typeFileNameSuffix: ['.input.ts', '.args.ts', '.entity.ts', '.model.ts'] },
    classify: classifyForGraphql,
  },
];

const entriesOf = ({ compilerOptions, projects = {} }: NestConfig): PluginEntry[] => [
  ...(compilerOptions?.plugins ?? []),
  ...Object.values(projects).flatMap(entriesOf),
];

function readPluginEntries(directory: string): PluginEntry[] {
  const folder = findFolderWith('nest-cli.json', directory);
  return folder
    ? entriesOf(ts.readConfigFile(join(folder, 'nest-cli.json'), ts.sys.readFile).config ?? {})
    : [];
}

function reads(plugin: Plugin, entry: PluginEntry, fileName: string): boolean {
  const { name = '', options = {} } = typeof entry === 'string' ? { name: entry } : entry;
  const suffixes = Object.entries(plugin.suffixes).flatMap(
    ([option, usual]) => options[option] ?? usual,
  );
  return (
    name.startsWith(plugin.name) && suffixes.some((suffix) => fileName.includes(String(suffix)))
  );
}

/** A public property, or a decorated parameter or method, as a route has. */
function isDescribed(node: ts.Node): node is Described {
  if (ts.isParameter(node) || ts.isMethodDeclaration(node)) return !!ts.getDecorators(node);
  const hidden = ts.ModifierFlags.Static | ts.ModifierFlags.Private;
  return (ts.isPropertyDeclaration(node) || ts.isGetAccessor(node)) && !hasFlag(node, hidden);
}

function checkFile(
  { sourceFile, checker }: ProjectFile,
  plugin: Plugin,
  enumOf: EnumIndex,
): Finding[] {
  return nodesIn(sourceFile, isDescribed).flatMap((node) => {
    const own = checker.getTypeAtLocation(node);
    const type = own.getCallSignatures()[0]?.getReturnType() ?? own;
    return enumsIn(type, checker, enumOf).flatMap((subject): Finding[] => [
      { ...plugin.classify(node, subject), subject, trait: 'read by a plugin' },
      // If an enum is not exported, its type alias names the tag, and a plugin would follow that.
      ...(isVisibleOutside(subject.declaration)
        ? []
        : [{ subject, obstacle: obstacles.privateToPlugin(node, TAGGED) }]),
    ]);
  });
}

export function checkNestPlugins({ files }: Workspace, enumOf: EnumIndex): Finding[] {
  const entriesIn = memoize(readPluginEntries);
  return [...files].flatMap(([fileName, file]) =>
    PLUGINS.filter((plugin) =>
      entriesIn(dirname(fileName)).some((entry) => reads(plugin, entry, fileName)),
    ).flatMap((plugin) => checkFile(file, plugin, enumOf)),
  );
}
