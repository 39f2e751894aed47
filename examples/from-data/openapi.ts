import { toJsonSchema } from 'define-enum';
import { Priority } from './priority';

export const apiDocument = () => ({
  openapi: '3.0.3',
  info: { title: 'Tickets', version: '1' },
  paths: {},
  components: {
    schemas: {
      Priority: toJsonSchema(Priority, {
        target: 'openapi-3.0',
        names: true,
        description: (entry) => entry.label,
      }),
    },
  },
});
