import type { DeclaredEnum } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { createTracers } from '../escapes/tracers.js';
import type { Finding } from '../finding.js';
import type { FindProtection } from '../write-protection.js';
import { directivesIn } from './angular-instances.js';
import { findDetachedUses } from './detached-uses.js';
import { findMockedEnums } from './mocks.js';
import { findScriptUses } from './script-uses.js';
import { findStrays } from './strays.js';
import { findTemplateUses } from './template-uses.js';
import { templatesOf } from './templates.js';

/** Judges every mention of the enums, in scripts and then in templates. */
export function findUses(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  protectionOf: FindProtection,
): Finding[] {
  const tracerOf = createTracers(workspace, enums);
  const files = [...workspace.files.values(), ...findStrays(workspace, enums)].map((file) => ({
    file,
    tracer: tracerOf(file),
    own: workspace.files.get(file.sourceFile.fileName),
  }));
  const mocks = new Map(files.flatMap(({ file, tracer }) => findMockedEnums(file, tracer)));
  const directives = files.flatMap(({ file, tracer }) =>
    directivesIn(file.sourceFile, file.checker, tracer),
  );
  return [
    ...files.flatMap(({ file, tracer, own }) =>
      findScriptUses(file, tracer, own && { file: own, isWritable: !protectionOf(own) }, mocks),
    ),
    ...files.flatMap(({ file, tracer, own }) => findDetachedUses(file, tracer, own)),
    ...files.flatMap(({ file, tracer, own }) =>
      templatesOf(file, tracer, workspace.read, directives).flatMap((template) =>
        findTemplateUses(template, tracer, own),
      ),
    ),
  ];
}
