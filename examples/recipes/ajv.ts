import { Ajv2020 } from 'ajv/dist/2020.js';
import { Priority, Status } from './enums';

const target = 'draft-2020-12';

export const isTicket = new Ajv2020().compile<{ status: Status; priority: Priority }>({
  type: 'object',
  required: ['status', 'priority'],
  properties: {
    status: Status['~standard'].jsonSchema.output({ target }),
    priority: Priority['~standard'].jsonSchema.output({ target }),
  },
});
