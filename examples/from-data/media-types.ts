import { defineEnum } from 'define-enum';
import type { MimeDatabase } from 'mime-db';

// It is a record of rows already. Where types share an extension, the first is the answer.
export const defineMediaTypes = (database: MimeDatabase) =>
  defineEnum(database, { lookups: ['extensions'], allowDuplicates: true, ignoreCase: true });
