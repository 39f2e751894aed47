import { groupBy } from '../group-by.js';
import { FORMS, type DeclaredEnum, type Form, type Obstacle } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { checkBitOperators } from './bit-operators.js';
import { checkHomes } from './check-home.js';
import { indexEnums } from './enum-index.js';
import type { Finding } from './finding.js';
import { checkNestPlugins } from './frameworks/nest-plugins.js';
import { checkSchemas } from './frameworks/schemas.js';
import { noteVueProps } from './frameworks/vue-props.js';
import { checkLoadOrder, type LoadOrder } from './load-order/index.js';
import { findNamesakes } from './namesakes.js';
import { findUses } from './uses/index.js';
import type { FindProtection } from './write-protection.js';

/** Finds what must change with each enum, and each place where a conversion would behave differently. */
export function analyse(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  forms: readonly Form[],
  protectionOf: FindProtection,
): LoadOrder {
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

  const isMockedInline = (finding: Finding): finding is Finding & { obstacle: Obstacle } =>
    finding.obstacle?.code === 'mocked-module' && finding.subject.isConst;
  const others = findings.filter((finding) => !isMockedInline(finding));
  const against = groupBy(
    others.filter(({ obstacle, cure }) => obstacle && !cure),
    ({ subject }) => subject,
  );
  const isOpen = (subject: DeclaredEnum, form: Form): boolean =>
    !against.get(subject)?.some(({ obstacle }) => (obstacle?.rulesOut ?? FORMS).includes(form));
  const convertible = enums.filter((subject) => forms.some((form) => isOpen(subject, form)));
  const mocked = findings.filter(isMockedInline);
  const loadOrder = checkLoadOrder(workspace, enums, convertible, mocked, protectionOf);
  return { ...loadOrder, findings: [...others, ...loadOrder.findings] };
}
