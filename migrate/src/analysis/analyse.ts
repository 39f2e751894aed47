import { groupBy } from '../group-by.js';
import { FORMS, type DeclaredEnum, type Form } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { checkBitOperators } from './bit-operators.js';
import { checkHomes } from './check-home.js';
import { indexEnums } from './enum-index.js';
import type { Finding } from './finding.js';
import { checkNestPlugins } from './frameworks/nest-plugins.js';
import { checkSchemas } from './frameworks/schemas.js';
import { noteVueProps } from './frameworks/vue-props.js';
import { checkLoadOrder } from './load-order/index.js';
import { findNamesakes } from './namesakes.js';
import { findUses } from './uses/index.js';
import type { FindProtection } from './write-protection.js';

export interface Analysis {
  readonly findings: readonly Finding[];
  /** The files that will be in an import cycle, where what an enum reads may not be there yet. */
  readonly cyclicFiles: ReadonlySet<string>;
}

/** Finds what must change with each enum, and each place where a conversion would behave differently. */
export function analyse(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  forms: readonly Form[],
  protectionOf: FindProtection,
): Analysis {
  const enumOf = indexEnums(enums);
  const uses = findUses(workspace, enums, protectionOf);
  const findings = [
    ...checkHomes(workspace, enums, protectionOf),
    ...uses,
    ...findNamesakes(workspace, enums),
    ...checkBitOperators(workspace, enums, enumOf),
    ...checkNestPlugins(workspace, enumOf),
    ...[...workspace.files.values()].flatMap((file) => noteVueProps(file, enumOf)),
    ...checkSchemas(workspace, uses),
  ];

  const against = groupBy(
    findings.filter(({ obstacle }) => obstacle),
    ({ subject }) => subject,
  );
  const isOpen = (subject: DeclaredEnum, form: Form): boolean =>
    !against.get(subject)?.some(({ obstacle }) => (obstacle?.rulesOut ?? FORMS).includes(form));
  const convertible = enums.filter((subject) => forms.some((form) => isOpen(subject, form)));
  const loadOrder = checkLoadOrder(workspace, enums, convertible);
  return { findings: [...findings, ...loadOrder.findings], cyclicFiles: loadOrder.cyclicFiles };
}
