import type ts from 'typescript';
import {
  FORMS,
  LIBRARY_FORMS,
  type DeclaredEnum,
  type Form,
  type Obstacle,
  type Place,
} from './model.js';
import type { ProjectFile } from './project/workspace.js';
import type { Protection } from './project/write-protection.js';
import { placeOf } from './syntax.js';

// Every reason for leaving an enum, with what to do about it.

/**
 * Makes an obstacle. Without a `cause`, the obstacle is about the declaration. `rulesOut` overrides
 * the forms that it rules out by default.
 */
export type Reason = (cause?: ts.Node | Place, rulesOut?: readonly Form[]) => Obstacle;

const reasonsAgainst =
  (forms: readonly Form[]) =>
  (code: string, reason: string, advice: string): Reason =>
  (cause, rulesOut = forms) => {
    const at = cause && 'kind' in cause ? placeOf(cause) : cause;
    return { code, reason, advice, at, rulesOut };
  };

const blocksAll = reasonsAgainst(FORMS);
/** For an obstacle that does not stop the plain object of `--all`. */
const blocksLibrary = reasonsAgainst(LIBRARY_FORMS);

export const syntaxError = blocksAll(
  'syntax-error',
  'Its declaration has a syntax error.',
  'Fix the error.',
);

export const noMembers = blocksLibrary(
  'no-members',
  'It has no members, and defineEnum needs one.',
  'Delete it, or replace it with a type alias.',
);

export const merged = blocksAll(
  'merged',
  'It is merged with another declaration of the same name, and a constant cannot be added to.',
  "Put all members in one declaration, and move a namespace's functions and values out of it.",
);

export const computedValue = (name: string): Reason =>
  blocksLibrary(
    'computed-value',
    `The value of ${name} is computed at run time, so it would have no literal type.`,
    'Write the value as a constant expression, or move the member out of the enum.',
  );

export const nonFiniteValue = (name: string): Reason =>
  blocksLibrary(
    'non-finite-value',
    `The value of ${name} is not a finite number, which defineEnum refuses.`,
    'Use a finite value, or move the member out of the enum.',
  );

export const negativeZero = (name: string): Reason =>
  blocksAll(
    'negative-zero',
    `The value of ${name} is -0, which tsc emits as 0 and esbuild as -0.`,
    'Write the value as 0.',
  );

export const helperName = (name: string): Reason =>
  blocksLibrary(
    'reserved-name',
    `The member ${name} is named like a helper, which would take its place.`,
    'Rename the member.',
  );

export const prototypeName = blocksAll(
  'reserved-name',
  'A member named __proto__ would set the prototype of the object literal.',
  'Rename the member.',
);

const losesMappings = (reason: string, advice: string): Reason =>
  blocksLibrary('reverse-mappings', reason, advice);

const USED_WHOLE =
  'Its whole object is used where its reverse mappings (0 → "A") may show, and it would lose them.';

export const listed = losesMappings(
  USED_WHOLE,
  'Filter them out in that same expression, as in Object.keys(…).filter((key) => isNaN(Number(key))). Then remove whatever made up for them, such as a later filter or a division by two.',
);

export const handedOn = losesMappings(
  USED_WHOLE,
  'Name the enum itself where it is needed, or pass on only its members, as in { A: E.A }.',
);

export const untestedRelease = (library: string, installed: string, tested: string): Reason =>
  losesMappings(
    `It is given to ${library} ${installed}. Only version ${tested} is known to ignore its reverse mappings (0 → "A").`,
    `Upgrade ${library} to version ${tested}.`,
  );

export const keptBySchema = losesMappings(
  'This reads its whole object from a schema, where its reverse mappings (0 → "A") may show.',
  'Name the members that are needed there, as in schema.extract([…]).',
);

export const holderStringified = losesMappings(
  'What holds it is written as JSON, which would lose its reverse mappings (0 → "A").',
  'Name the properties that the JSON should have.',
);

export const mocked = blocksLibrary(
  'mocked-module',
  'Its module is mocked here, and other files would ask the mock for what it may lack.',
  'Move the enum to a module that is not mocked, and import it straight from there.',
);

export const unclearKey = blocksLibrary(
  'unclear-key',
  'It is read with a key that may be either a name or a number.',
  'Write Number(key) for a reverse lookup, or String(key) as keyof typeof the enum for a name. If it can be either, test which it is first.',
);

export const sharedReverseLookup = blocksLibrary(
  'shared-reverse-lookup',
  'Members share a number: this lookup names the last of them, and byValue names the first.',
  'Keep only the last of those members, and use it in place of the others.',
);

export const mutated = (isCertain: boolean): Reason =>
  blocksLibrary(
    'mutated',
    `${isCertain ? 'Its object is changed at run time' : 'What is changed here may be its object'}, and a converted enum is frozen.`,
    'Declare every member in the enum, and keep anything else in an object of its own.',
  );

export const replaced = blocksAll(
  'mutated',
  'Another value is put in its place here, which its uses would then meet.',
  'Keep a value that changes in a variable of its own.',
);

export const decoratorMetadata = blocksLibrary(
  'decorator-metadata',
  'A decorated declaration has a type that must be rewritten, which would change its recorded metadata.',
  'Give an alias to the part that names the enum, as in type Whole = typeof E, and write keyof Whole.',
);

const usedEarly = (reason: string, advice: string): Reason =>
  blocksAll('used-before-definition', reason, advice);

export const usedAbove = usedEarly(
  'This use can run before the definition does, and would then throw.',
  'Move the enum to the top of its file or function.',
);

export const usedHoisted = usedEarly(
  'The test runner moves this use to the top of its file, where it can run before the definition.',
  'Write the value out there.',
);

export const importedLater = usedEarly(
  'This value comes from an import further down, which a CommonJS build loads too late.',
  'Move that import above the enum.',
);

const MOVE_OUT =
  'Move the enum to a module that holds nothing else and imports nothing. Import it straight from there, above all other imports.';

export const usedInCycle = (importsNothing: boolean): Reason =>
  usedEarly(
    'Through an import cycle this use can run before the definition does, and would then throw.',
    importsNothing
      ? 'In this file, import the enum straight from its own module, above all other imports.'
      : MOVE_OUT,
  );

export const closesCycle = (name: string): Reason =>
  blocksAll(
    'import-cycle',
    `Importing it at run time would close a cycle, in which ${name} can be read before it is defined.`,
    MOVE_OUT,
  );

export const loadsSideEffect = blocksAll(
  'import-side-effect',
  'Its import is erased today. Importing it at run time would run this statement, or run it sooner.',
  MOVE_OUT,
);

export const globalScript = blocksLibrary(
  'global-script',
  'Its file is a script whose globals are shared, and an import would make it a module.',
  'Export what the file shares, and import it where it is used. If the build has no modules, give --no-library.',
);

export const libraryMissing = ({ hasLibrary, shipping }: ProjectFile): Reason =>
  blocksLibrary(
    'library-missing',
    hasLibrary
      ? `${shipping.name} is published without define-enum among its dependencies, and would throw for its users.`
      : 'define-enum cannot be imported from its file.',
    `Run \`${shipping.addCommand}\` in the folder of ${shipping.name || 'its package'}.`,
  );

export const protectedFile = ({ cause, advice }: Protection): Reason =>
  blocksAll('protected-file', `A file that would have to change ${cause}.`, advice);

const readByNest = (reason: string, advice: string): Reason =>
  blocksAll('generated-schema', reason, advice);

export const readBySwagger = readByNest(
  "Nest's Swagger plugin describes this from its type, and would lose the members.",
  'Annotate it with the bare enum, and name the enum in its decorator: @ApiProperty({ enum: … }).',
);

export const readByGraphql = readByNest(
  "Nest's GraphQL plugin describes this field from its type, and would not find the enum.",
  'Name the enum in its decorator: @Field(() => …).',
);

export const privateToPlugin = readByNest(
  "A plugin of Nest's describes this, and could not refer to a private mirror.",
  'Export the enum.',
);

export const outsideProject = (tsconfig: string | undefined): Reason =>
  blocksAll(
    'outside-project',
    'Its file is not in the tsconfig that was used.',
    tsconfig ? `Run the command with --project ${tsconfig}.` : 'Include its file in the tsconfig.',
  );

export const inAstro = blocksLibrary(
  'in-component',
  'It is declared in an Astro page, whose scripts are separate modules.',
  'Move it to a .ts file, and import it from there.',
);

export const inVueMacro = blocksAll(
  'in-component',
  'It is declared in <script setup> and read by a macro, where Vue refuses a local constant.',
  'Move it to a plain <script lang="ts"> in the same file.',
);

/** For a use that cannot be checked. The advice says how to make it checkable. */
const doubt = (reason: string, advice: string, code: string = 'unchecked-use'): Reason =>
  blocksLibrary(
    code,
    reason,
    `${advice} Or give --allow-unchecked, and correct the place yourself.`,
  );

export const holderHandedOn = (subject: DeclaredEnum, holder: string): Reason =>
  doubt(
    `The ${holder} that holds it is handed on or read whole, so its uses cannot be followed.`,
    `Take what is needed from that ${holder} by name, or move the enum out of it.`,
    subject.hasReverseMappings ? 'reverse-mappings' : undefined,
  );

export const evaluatedByAngular = doubt(
  "Angular's compiler works this value out for a decorator, and cannot follow a call.",
  'Write the value out there.',
);

export const sentAsText = doubt(
  'This function may be sent to a browser as text, where only an inlined member has a value.',
  'Pass the member to it as an argument.',
);

export const inTemplate = doubt(
  'A template uses it other than by a plain member, and has no types to show how.',
  'Move that expression into the script or class, where its types can be read. For a type, declare an alias there.',
);

export const maybeHidden = doubt(
  'A template has a variable of its name, so this may be either.',
  'Rename the variable.',
);

export const besideBoolean = doubt(
  'It types a Vue prop beside boolean, where Vue would now take an empty text for true.',
  'Write it there as an intersection, such as (Color & string) | boolean.',
);

export const unparsed = (fileName: string): Reason =>
  doubt(
    "A template may use it, and the framework's parser is not installed or cannot read that.",
    fileName.endsWith('.astro')
      ? 'Install @astrojs/compiler, which Astro 7 no longer brings, and correct any error in the page.'
      : "Install the project's dependencies, and write the template in the framework's own syntax.",
  );

export const noTemplate = doubt(
  'A component holds its object, and the template of that component cannot be found.',
  'Give the component a literal template or templateUrl.',
);

export const untypedOwner = doubt(
  'A field of this name holds it, and no type shows whether this is that field.',
  'Name the enum itself here.',
);

export const untypedSchema = doubt(
  'A schema keeps its object, and no type shows whether this reads it back from there.',
  "Read the schema's options, or give the schema its exact type.",
);

const OWN_RECORD = 'Give the field that holds it a record of the members, as in { A: E.A }.';

export const overridden = doubt(
  'This overrides a field that holds it, so a use of that field may meet either value.',
  OWN_RECORD,
);

export const throughOwnExports = doubt(
  'It may be read through the exports of its module or namespace, which have no type here.',
  'Name the enum itself here.',
);

export const throughDefault = doubt(
  'It may be read through "default", which is the whole module in a CommonJS build.',
  'Take it from the module by its name.',
);

export const behindAnotherType = doubt(
  'A class puts its object in this field, which is used whole here through a base class or an interface.',
  OWN_RECORD,
  'reverse-mappings',
);

export const untracedImport = (specifier: string): Reason =>
  doubt(
    `It may be imported from "${specifier}", in a way that gives it no type.`,
    'Import it by name with an import statement, and map any alias with "paths" in the nearest tsconfig.',
  );

export const unwritableNeighbour = ({ cause, advice }: Protection): Reason =>
  doubt(`A file that would have to change ${cause}.`, advice);

export const uncheckableNeighbour = (problem: string): Reason =>
  doubt(`It is used where the result cannot be checked: ${problem}`, 'Put that right.');

const ANNOTATE = 'Give that declaration a type annotation, which isolatedDeclarations asks for.';
const UNUSED = 'Write out the value that reads this name, and remove the name.';
const WRITE_OUT = 'Write the value out in that enum, since a constant cannot give it one.';
const RETYPE =
  'Give that code a type that does not depend on a native enum: a wider annotation, or an assertion.';

/** By the compiler's code for the error. */
const ADVICE_ON_ERRORS: Readonly<Record<number, string>> = {
  1066: WRITE_OUT,
  1294: 'Move the enum out of its namespace, which would no longer be erasable.',
  2564: 'Give that property an initializer, or mark it with ! or ?.',
  2702: 'Give that code a type and a value of its own: write const and type in place of import … =.',
  6133: UNUSED,
  6192: UNUSED,
  9010: ANNOTATE,
  9012: ANNOTATE,
  9013: ANNOTATE,
  18033: WRITE_OUT,
};

export const addsError = (error: string, code: number): Reason =>
  blocksAll(
    'type-error',
    `Converting it adds an error. ${error}`,
    ADVICE_ON_ERRORS[code] ?? RETYPE,
  );

/** Rules out only the plain form. The reason completes "It uses mirror, because …". */
export const needsMirror = (reason: string, cause: ts.Node | Place): Obstacle =>
  blocksAll('type-error', reason, RETYPE)(cause, ['plain']);
