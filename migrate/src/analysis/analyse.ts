import { formsOpenTo, type DeclaredEnum, type Form } from '../model.js';
import type { Workspace } from '../project/workspace.js';
import { checkBitOperators } from './bit-operators.js';
import { checkHomes } from './check-home.js';
import { indexEnums } from './enum-index.js';
import type { Finding } from './finding.js';
import { checkNestPlugins } from './frameworks/nest-plugins.js';
import { checkSchemas } from './frameworks/schemas.js';
import { checkVueProps } from './frameworks/vue.js';
import { checkLoadOrder, type LoadOrder } from './load-order/index.js';
import type { Hazard } from './load-order/loading.js';
import { findNamesakes } from './namesakes.js';
import { findUses } from './uses/index.js';

/** Finds what must change with each enum, and each place where a conversion would behave differently. */
export function analyse(
  workspace: Workspace,
  enums: readonly DeclaredEnum[],
  forms: readonly Form[],
): LoadOrder {
  const enumOf = indexEnums(enums);
  const uses = findUses(workspace, enums);
  const findings = [
    ...checkHomes(workspace, enums),
    ...uses,
    ...findNamesakes(workspace, enums),
    ...checkBitOperators(workspace, enums, enumOf),
    ...checkNestPlugins(workspace, enumOf),
    ...[...workspace.files.values()].flatMap((file) => checkVueProps(file, enumOf)),
    ...checkSchemas(workspace, uses),
  ];

  // Moving a mocked const enum solves its problem, so it is passed to the checks on load order.
  const isMockedConst = (finding: Finding): finding is Finding & Hazard =>
    finding.obstacle?.code === 'mocked-module' && finding.subject.isConst;
  const others = findings.filter((finding) => !isMockedConst(finding));
  const lasting = others.filter(({ obstacle, cure }) => obstacle && !cure);
  const convertible = enums.filter((subject) => {
    const own = lasting.flatMap((each) => (each.subject === subject ? each.obstacle! : []));
    return formsOpenTo(own, forms).length > 0;
  });
  const loadOrder = checkLoadOrder(workspace, enums, convertible, findings.filter(isMockedConst));
  return { ...loadOrder, findings: [...others, ...loadOrder.findings] };
}
