import type { DeclaredEnum } from '../../model.js';
import type { Workspace } from '../../project/workspace.js';
import { createTracers } from '../escapes/tracers.js';
import type { Finding } from '../finding.js';
import { directivesIn } from './angular-instances.js';
import { findDetachedUses } from './detached-uses.js';
import { findMockedEnums, findScriptUses } from './script-uses.js';
import { findStrays } from './strays.js';
import { findTemplateUses } from './template-uses.js';
import { templatesOf } from './templates.js';

/** Judges every mention of the enums, in scripts and then in templates. */
export function findUses(workspace: Workspace, enums: readonly DeclaredEnum[]): Finding[] {
  const tracerOf = createTracers(workspace, enums);
  const files = [...workspace.files.values(), ...findStrays(workspace, enums)].map((file) => ({
    ...file,
    tracer: tracerOf(file),
    own: workspace.files.get(file.sourceFile.fileName),
  }));
  const mocks = new Map(files.flatMap(findMockedEnums));
  const directives = files.flatMap(directivesIn);
  return [
    ...files.flatMap((file) => findScriptUses(file, mocks)),
    ...files.flatMap(findDetachedUses),
    ...files.flatMap((file) =>
      templatesOf(file, workspace.read, directives).flatMap((each) => findTemplateUses(each, file)),
    ),
  ];
}
