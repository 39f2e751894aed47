import { defineEnum } from 'define-enum';
import { t } from 'i18next';
import rows from './priorities.json' with { type: 'json' };

export const Priority = defineEnum(
  rows.map((row) => ({
    ...row,
    get label() {
      return t(`priority.${row.key}`);
    },
  })),
  { name: 'Priority', lookups: ['tags'] },
);
