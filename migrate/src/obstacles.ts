import type ts from 'typescript';
import {
  FORMS,
  LIBRARY_FORMS,
  type DeclaredEnum,
  type Form,
  type Obstacle,
  type Place,
  type Rewrite,
} from './model.js';
import type { ProjectFile } from './project/workspace.js';
import { placeOf } from './syntax.js';

// Every reason for leaving an enum, with what to do about it.

const obstacle = (code: string, cause: ts.Node, reason: string, advice: string): Obstacle => ({
  code,
  reason,
  advice,
  at: placeOf(cause),
});

/** Marks an obstacle that a plain object of the native shape gets past. */
const needingObject = (found: Obstacle): Obstacle => ({ ...found, rulesOut: LIBRARY_FORMS });

export const syntaxError = (at: Place): Obstacle => ({
  code: 'syntax-error',
  reason: 'Its declaration has a syntax error.',
  advice: 'Fix the error.',
  at,
});

export const noMembers = (): Obstacle =>
  needingObject({
    code: 'no-members',
    reason: 'It has no members, and defineEnum needs one.',
    advice: 'Delete it, or replace it with a type alias.',
  });

export const merged = (other: ts.Node): Obstacle =>
  obstacle(
    'merged',
    other,
    'It is merged with another declaration of the same name, and a constant cannot be added to.',
    "Put all members in one declaration, and move a namespace's functions and values out of it.",
  );

export const computedValue = (member: ts.Node, name: string): Obstacle =>
  needingObject(
    obstacle(
      'computed-value',
      member,
      `The value of ${name} is computed at run time, so it would have no literal type.`,
      'Write the value as a constant expression, or move the member out of the enum.',
    ),
  );

export const nonFiniteValue = (member: ts.Node, name: string): Obstacle =>
  needingObject(
    obstacle(
      'non-finite-value',
      member,
      `The value of ${name} is not a finite number, which defineEnum refuses.`,
      'Use a finite value, or move the member out of the enum.',
    ),
  );

export const negativeZero = (member: ts.Node, name: string): Obstacle =>
  obstacle(
    'negative-zero',
    member,
    `The value of ${name} is -0, which tsc emits as 0 and esbuild as -0.`,
    'Write the value as 0.',
  );

export const helperName = (member: ts.Node, name: string): Obstacle =>
  needingObject(
    obstacle(
      'reserved-name',
      member,
      `The member ${name} is named like a helper, which would take its place.`,
      'Rename the member.',
    ),
  );

export const prototypeName = (member: ts.Node): Obstacle =>
  obstacle(
    'reserved-name',
    member,
    'A member named __proto__ would set the prototype of the object literal.',
    'Rename the member.',
  );

export const reverseMappings = (use: ts.Node, isListed: boolean): Obstacle =>
  needingObject(
    obstacle(
      'reverse-mappings',
      use,
      'Its whole object is used where its reverse mappings (0 → "A") may show, and it would lose them.',
      isListed
        ? 'Filter them out in that same expression, as in Object.keys(…).filter((key) => isNaN(Number(key))). Then remove whatever made up for them, such as a later filter or a division by two.'
        : 'Name the enum itself where it is needed, or pass on only the members that are.',
    ),
  );

export const untestedRelease = (
  use: ts.Node,
  library: string,
  installed: string,
  tested: string,
): Obstacle =>
  needingObject(
    obstacle(
      'reverse-mappings',
      use,
      `It is given to ${library} ${installed}. Only version ${tested} is known to ignore its reverse mappings (0 → "A").`,
      `Upgrade ${library} to version ${tested}.`,
    ),
  );

export const keptBySchema = (use: ts.Node): Obstacle =>
  needingObject(
    obstacle(
      'reverse-mappings',
      use,
      'This reads its whole object from a schema, where its reverse mappings (0 → "A") may show.',
      'Name the members that are needed there, as in schema.extract([…]).',
    ),
  );

export const holderStringified = (at: Place): Obstacle => ({
  code: 'reverse-mappings',
  reason: 'What holds it is written as JSON, which would lose its reverse mappings (0 → "A").',
  advice: 'Name the properties that the JSON should have.',
  at,
  rulesOut: LIBRARY_FORMS,
});

export const holderHandedOn = (at: Place, subject: DeclaredEnum, holder: string): Obstacle => ({
  ...uncheckedUse(at, {
    reason: `The ${holder} that holds it is handed on or read whole, so its uses cannot be followed.`,
    advice: `Take what is needed from that ${holder} by name, or move the enum out of it.`,
  }),
  ...(subject.hasReverseMappings && { code: 'reverse-mappings' }),
});

export const mocked = (at: Place, wasInlined: boolean): Obstacle => ({
  code: 'mocked-module',
  reason: 'Its module is mocked here, and other files would ask the mock for what it may lack.',
  advice: 'Move the enum to a module that is not mocked, and import it straight from there.',
  at,
  rulesOut: wasInlined ? FORMS : LIBRARY_FORMS,
});

export const unclearKey = (key: ts.Node): Obstacle =>
  needingObject(
    obstacle(
      'unclear-key',
      key,
      'It is read with a key that may be either a name or a number.',
      'Give the key the type number for a reverse lookup, or keyof typeof the enum for a name.',
    ),
  );

export const sharedReverseLookup = (use: ts.Node): Obstacle =>
  needingObject(
    obstacle(
      'shared-reverse-lookup',
      use,
      'Members share a number: this lookup names the last of them, and byValue names the first.',
      'Keep only the last of those members, and use it in place of the others.',
    ),
  );

export const mutated = (use: ts.Node, isCertain: boolean): Obstacle =>
  needingObject(
    obstacle(
      'mutated',
      use,
      isCertain
        ? 'Its object is changed at run time, and a converted enum is frozen.'
        : 'What is changed here may be its object, and a converted enum is frozen.',
      'Declare every member in the enum, and keep anything else in an object of its own.',
    ),
  );

export const replaced = (use: ts.Node): Obstacle =>
  obstacle(
    'mutated',
    use,
    'Another value is put in its place here, which its uses would then meet.',
    'Keep a value that changes in a variable of its own.',
  );

export const decoratorMetadata = (type: ts.Node, { forms = LIBRARY_FORMS }: Rewrite): Obstacle => ({
  ...obstacle(
    'decorator-metadata',
    type,
    'A decorated declaration has a type that must be rewritten, which would change its recorded metadata.',
    'Annotate that declaration with the enum itself, or with string or number.',
  ),
  rulesOut: forms,
});

export const usedBeforeDefinition = (use: ts.Node): Obstacle =>
  obstacle(
    'used-before-definition',
    use,
    'This use can run before the definition does, and would then throw.',
    'Move the enum to the top of its file or function.',
  );

export const usedHoisted = (use: ts.Node): Obstacle =>
  obstacle(
    'used-before-definition',
    use,
    'The test runner moves this use to the top of its file, where it can run before the definition.',
    'Write the value out there.',
  );

export const importedLater = (use: ts.Node): Obstacle =>
  obstacle(
    'used-before-definition',
    use,
    'This value comes from an import further down, which a CommonJS build loads too late.',
    'Move that import above the enum.',
  );

const MOVE_OUT =
  'Move the enum to a module that imports nothing. Import it straight from there, above all other imports.';

export const usedInCycle = (use: ts.Node, importsNothing: boolean): Obstacle =>
  obstacle(
    'used-before-definition',
    use,
    'Through an import cycle this use can run before the definition does, and would then throw.',
    importsNothing
      ? 'In this file, import the enum straight from its own module, above all other imports.'
      : MOVE_OUT,
  );

export const closesCycle = (use: ts.Node): Obstacle =>
  obstacle(
    'import-cycle',
    use,
    `Importing it at run time would close a cycle, in which ${use.getText()} can be read before it is defined.`,
    MOVE_OUT,
  );

export const loadsSideEffect = (statement: ts.Node): Obstacle =>
  obstacle(
    'import-side-effect',
    statement,
    'Its import is erased today. Importing it at run time would run this statement, or run it sooner.',
    'Move the enum to a module that holds nothing else, and import it straight from there.',
  );

export const revivesImport = (statement: ts.Node): Obstacle =>
  obstacle(
    'import-side-effect',
    statement,
    'The compiler erases this import today and would then emit it, which changes what is loaded.',
    'Move the enum to a module that holds nothing else, and import it straight from there.',
  );

export const globalScript = (cause: ts.Node): Obstacle =>
  needingObject(
    obstacle(
      'global-script',
      cause,
      'Its file is a script whose globals are shared, and an import would make it a module.',
      'Export what the file shares, and import it where it is used.',
    ),
  );

export const libraryMissing = ({ hasLibrary, shipping }: ProjectFile): Obstacle => ({
  code: 'library-missing',
  reason: hasLibrary
    ? `${shipping.name} is published without define-enum among its dependencies, and would throw for its users.`
    : 'define-enum cannot be imported from its file.',
  advice: `Run \`${shipping.addCommand}\` in the folder of ${shipping.name || 'its package'}.`,
  rulesOut: LIBRARY_FORMS,
});

/** Why a file is never written. */
export interface Protection {
  /** Completes "the file …". */
  readonly cause: string;
  readonly advice: string;
}

export const protectedFile = (at: Place, { cause, advice }: Protection): Obstacle => ({
  code: 'protected-file',
  reason: `A file that would have to change ${cause}.`,
  advice,
  at,
});

export const protectedUse = (
  { at, forms = LIBRARY_FORMS }: Rewrite,
  protection: Protection,
): Obstacle => ({
  ...protectedFile(at, protection),
  rulesOut: forms,
});

export const readBySwagger = (node: ts.Node, rulesOut: readonly Form[]): Obstacle => ({
  ...obstacle(
    'generated-schema',
    node,
    "Nest's Swagger plugin describes this from its type, and would lose the members.",
    'Annotate it with the bare enum, and name the enum in its decorator: @ApiProperty({ enum: … }).',
  ),
  rulesOut,
});

export const readByGraphql = (node: ts.Node): Obstacle =>
  obstacle(
    'generated-schema',
    node,
    "Nest's GraphQL plugin describes this field from its type, and would not find the enum.",
    'Name the enum in its decorator: @Field(() => …).',
  );

export const privateToPlugin = (node: ts.Node): Obstacle => ({
  ...obstacle(
    'generated-schema',
    node,
    "A plugin of Nest's describes this, and could not refer to a private mirror.",
    'Export the enum.',
  ),
  rulesOut: ['mirror', 'object'],
});

export const outsideProject = (tsconfig: string | undefined): Obstacle => ({
  code: 'outside-project',
  reason: 'Its file is not in the tsconfig that was used.',
  advice: tsconfig
    ? `Run the command with --project ${tsconfig}.`
    : 'Include its file in the tsconfig.',
});

export const inAstro = (isExported: boolean): Obstacle => ({
  code: 'in-component',
  reason: 'It is declared in an Astro page, whose scripts are separate modules.',
  advice: 'Move it to a .ts file, and import it from there.',
  rulesOut: isExported ? FORMS : LIBRARY_FORMS,
});

export const inVueMacro = (use: ts.Node): Obstacle =>
  obstacle(
    'in-component',
    use,
    'It is declared in <script setup> and read by a macro, where Vue refuses a local constant.',
    'Move it to a plain <script lang="ts"> in the same file.',
  );

/** Its reason completes "It uses mirror, because …". */
const needingMirror = (reason: string, at: Place): Obstacle => ({
  ...addsError(reason, at),
  reason,
  rulesOut: ['plain'],
});

export const widenedInTemplate = (at: Place): Obstacle =>
  needingMirror('a template needs its members to widen', at);

export const strippedMember = (member: ts.Node): Obstacle =>
  needingMirror('stripInternal would not take out the member', placeOf(member));

export const meetsBitOperator = (operation: ts.Node, isGivenBack: boolean): Obstacle =>
  needingMirror(
    isGivenBack ? 'the plain form would not compile' : 'its members meet a bit operator',
    placeOf(operation),
  );

export const publishedBits = (declaration: ts.Node): Obstacle =>
  needingMirror('its users may combine the single bits that it declares', placeOf(declaration));

/** Why a use cannot be checked, and what would let it be. */
export interface Doubt {
  readonly code?: string;
  readonly reason: string;
  readonly advice: string;
}

export const uncheckedUse = (at: Place, doubt: Doubt): Obstacle =>
  needingObject({
    code: 'unchecked-use',
    ...doubt,
    advice: `${doubt.advice} Or give --allow-unchecked, and correct the place yourself.`,
    at,
  });

const needingInlining = (use: ts.Node, reason: string, advice: string): Obstacle => ({
  ...uncheckedUse(placeOf(use), { reason, advice }),
  rulesOut: FORMS,
});

export const evaluatedByAngular = (use: ts.Node): Obstacle =>
  needingInlining(
    use,
    "Angular's compiler works this value out for a decorator, and cannot follow a call.",
    'Write the value out there.',
  );

export const sentAsText = (use: ts.Node): Obstacle =>
  needingInlining(
    use,
    'This function may be sent to a browser as text, where only an inlined member has a value.',
    'Pass the member to it as an argument.',
  );

export const IN_TEMPLATE: Doubt = {
  reason: 'A template uses it other than by a plain member, and has no types to show how.',
  advice: 'Move that expression into the script or class, where its types can be read.',
};

export const MAYBE_HIDDEN: Doubt = {
  reason: 'A template has a variable of its name, so this may be either.',
  advice: 'Rename the variable.',
};

export const BESIDE_BOOLEAN: Doubt = {
  reason: 'It types a Vue prop beside boolean, where Vue would now take an empty text for true.',
  advice: 'Write it there as an intersection, such as (Color & string) | boolean.',
};

export const unparsed = (fileName: string): Doubt => ({
  reason: "A template may use it, and the framework's parser is not installed or cannot read that.",
  advice: fileName.endsWith('.astro')
    ? 'Install @astrojs/compiler beside astro. From version 7 on, Astro no longer brings it.'
    : "Install the project's dependencies, and write the template in the framework's own syntax.",
});

export const NO_TEMPLATE: Doubt = {
  reason: 'A component holds its object, and the template of that component cannot be found.',
  advice: 'Give the component a literal template or templateUrl.',
};

export const UNTYPED_OWNER: Doubt = {
  reason: 'A field of this name holds it, and no type shows whether this is that field.',
  advice: 'Name the enum itself here.',
};

export const UNTYPED_SCHEMA: Doubt = {
  reason: 'A schema keeps its object, and no type shows whether this reads it back from there.',
  advice: "Read the schema's options, or give the schema its exact type.",
};

export const OVERRIDDEN: Doubt = {
  reason: 'This overrides a field that holds it, so a use of that field may meet either value.',
  advice: 'Give the field a list or a record of its own.',
};

export const THROUGH_OWN_EXPORTS: Doubt = {
  reason: 'It may be read through the exports of its module or namespace, which have no type here.',
  advice: 'Name the enum itself here.',
};

export const THROUGH_DEFAULT: Doubt = {
  reason: 'It may be read through "default", which is the whole module in a CommonJS build.',
  advice: 'Take it from the module by its name.',
};

export const IN_BASE_CLASS: Doubt = {
  code: 'reverse-mappings',
  reason: "A subclass puts its object in this field, which is used whole here as the base class's.",
  advice: 'Give the field a list or a record of its own.',
};

export const BEHIND_INTERFACE: Doubt = {
  ...IN_BASE_CLASS,
  reason: 'A class puts its object in a field of this name, which this interface may stand for.',
};

export const untracedImport = (specifier: string): Doubt => ({
  reason: `It may be imported from "${specifier}", in a way that gives it no type.`,
  advice:
    'Import it by name with an import statement, and map any alias with "paths" in the nearest tsconfig.',
});

export const unwritableNeighbour = (at: Place, { cause, advice }: Protection): Obstacle =>
  uncheckedUse(at, { reason: `A file that would have to change ${cause}.`, advice });

export const uncheckableNeighbour = (at: Place, problem: string): Obstacle =>
  uncheckedUse(at, {
    reason: `It is used where the result cannot be checked: ${problem}`,
    advice: 'Put that right.',
  });

const ANNOTATE = 'Give that declaration a type annotation, which isolatedDeclarations asks for.';

const UNUSED = 'Write out the value that reads this name, and remove the name.';

/** By the compiler's code for the error. */
const ADVICE_ON_ERRORS: Readonly<Record<number, string>> = {
  2564: 'Give that property an initializer, or mark it with ! or ?.',
  6133: UNUSED,
  6192: UNUSED,
  9010: ANNOTATE,
  9012: ANNOTATE,
  9013: ANNOTATE,
  18033: 'Write the value out in that enum, since a constant cannot give it one.',
};

export const addsError = (error: string, at: Place, code: number = 0): Obstacle => ({
  code: 'type-error',
  reason: `Converting it adds an error. ${error}`,
  advice:
    ADVICE_ON_ERRORS[code] ??
    'Give that code a type that does not depend on a native enum: a wider annotation, or an assertion.',
  at,
});
