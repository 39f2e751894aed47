import { sValidator } from '@hono/standard-validator';
import { type } from 'arktype';
import { Hono } from 'hono';
import { Priority, Status } from './enums';

export const app = new Hono()
  .put('/status', sValidator('json', Status), (c) => c.json({ status: c.req.valid('json') }))
  .put('/priority', sValidator('json', Priority), (c) => c.json({ priority: c.req.valid('json') }))
  .get('/tickets', sValidator('query', type({ status: Status, priority: Priority })), (c) =>
    c.json(c.req.valid('query')),
  );
