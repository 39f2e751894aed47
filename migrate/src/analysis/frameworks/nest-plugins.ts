import { dirname, join } from 'node:path';
import ts from 'typescript';
import { memoize } from '../../memoize.js';
import { FORMS, type DeclaredEnum } from '../../model.js';
import * as obstacles from '../../obstacles.js';
import { isBefore } from '../../project/judge.js';
import { findInstalled } from '../../project/packages.js';
import { findFolderWith } from '../../project/paths.js';
import type { ProjectFile, Workspace } from '../../project/workspace.js';
import { lastNameOf, propertyOf, walk } from '../../syntax.js';
import type { EnumIndex } from '../enum-index.js';
import { STAYS, type Finding, type Verdict } from '../finding.js';
import { isVisibleOutside } from '../visibility.js';
import { enumsIn } from './enums-in-type.js';

// Nest's CLI plugins generate schemas from the types of properties, and know only native enums.

type PluginEntry = string | { readonly name?: string; readonly options?: Record<string, unknown> };

interface NestConfig {
  readonly compilerOptions?: { readonly plugins?: readonly PluginEntry[] };
  readonly projects?: Record<string, NestConfig>;
}

/** A declaration whose type a plugin reads. */
type Described =
  | ts.PropertyDeclaration
  | ts.ParameterDeclaration
  | ts.MethodDeclaration
  | ts.GetAccessorDeclaration;

interface Plugin {
  readonly name: string;
  /** The options that say which files it reads, with their defaults. */
  readonly suffixes: Record<string, readonly string[]>;
  readonly classify: (node: Described, subject: DeclaredEnum) => Verdict;
}

function decoratorCalls(node: Described, name: RegExp): ts.CallExpression[] {
  return (ts.getDecorators(node) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => name.test(lastNameOf(expression)?.text ?? ''));
}

const SWAGGER_NOTE =
  "Nest's Swagger plugin now lists its values as literals, perhaps in another order. @ApiProperty({ enum }) keeps the order.";

/** Version 11 of the plugin describes a union of literals as an object. */
function readsLiterals(node: ts.Node): boolean {
  const version = findInstalled('@nestjs/swagger', dirname(node.getSourceFile().fileName))?.manifest
    .version;
  return version === undefined || !isBefore(version, '12.0');
}

function classifyForSwagger(node: Described, { members }: DeclaredEnum): Verdict {
  if (decoratorCalls(node, /^ApiHideProperty$/).length > 0) return STAYS;
  const describing = decoratorCalls(node, /^ApiProperty/);
  // Beside a decorator, which gives the type, the plugin takes the values from @IsIn.
  const isListed =
    describing.some((call) => propertyOf(call.arguments[0], 'enum')) ||
    (describing.length > 0 && decoratorCalls(node, /^IsIn$/).length > 0);
  if (isListed) {
    // For a type such as `Role | null` the plugin refers to the tag, which does not exist at run time.
    const isBare =
      !!node.type &&
      ts.isTypeReferenceNode(ts.isArrayTypeNode(node.type) ? node.type.elementType : node.type);
    return isBare ? STAYS : { obstacle: obstacles.readBySwagger(node, ['mirror', 'object']) };
  }
  const isMixed = new Set(members.map(({ value }) => typeof value)).size > 1;
  return isMixed || !node.type || !readsLiterals(node)
    ? { obstacle: obstacles.readBySwagger(node, FORMS) }
    : { obstacle: obstacles.readBySwagger(node, ['mirror', 'object']), note: SWAGGER_NOTE };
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
  return (
    (ts.isPropertyDeclaration(node) || ts.isGetAccessor(node)) &&
    !(ts.getCombinedModifierFlags(node) & hidden)
  );
}

function checkFile(
  { sourceFile, checker }: ProjectFile,
  plugin: Plugin,
  enumOf: EnumIndex,
): Finding[] {
  const findings: Finding[] = [];
  walk(sourceFile, (node) => {
    if (!isDescribed(node)) return;
    const own = checker.getTypeAtLocation(node);
    const type = own.getCallSignatures()[0]?.getReturnType() ?? own;
    for (const subject of enumsIn(type, checker, enumOf)) {
      findings.push({ ...plugin.classify(node, subject), subject, trait: 'read by a plugin' });
      // The alias of a private mirror is its tag, to which a plugin would refer at run time.
      if (!isVisibleOutside(subject.declaration))
        findings.push({ subject, obstacle: obstacles.privateToPlugin(node) });
    }
  });
  return findings;
}

export function checkNestPlugins({ files }: Workspace, enumOf: EnumIndex): Finding[] {
  const entriesIn = memoize(readPluginEntries);
  return [...files].flatMap(([fileName, file]) =>
    PLUGINS.filter((plugin) =>
      entriesIn(dirname(fileName)).some((entry) => reads(plugin, entry, fileName)),
    ).flatMap((plugin) => checkFile(file, plugin, enumOf)),
  );
}
