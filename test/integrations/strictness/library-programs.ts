import type { Program } from './program';

const ZOD = "import * as z from 'zod';";

const SCHEMAS: Program[] = [
  { name: 'zod: a field', code: `${ZOD} grant(z.enum(RoleMembers).parse(text));` },
  {
    name: 'zod: a numeric field',
    code: `${ZOD} const read: Level = z.enum(LevelMembers).parse(1);`,
  },
  {
    name: 'zod: `z.enum` of the values',
    code: `${ZOD} grant(z.enum(RoleValues).parse(text));`,
    underBrand: `${ZOD} const Field =
      z.literal(Role.values); // ✓
      grant(Field.parse(text));`,
  },
  {
    name: 'zod: a bare string as a default',
    code: `${ZOD} z.enum(RoleMembers).default('admin'); // ✗`,
  },
  {
    name: 'zod: a discriminated union narrows',
    code: `${ZOD} const account = z.discriminatedUnion('role', [
        z.object({ role: z.literal(Role.Admin), scopes: z.string() }),
        z.object({ role: z.literal(Role.User), quota: z.number() }),
      ]).parse(text);
      account.role === Role.Admin ? account.scopes : account.quota;`,
    underBrand: `${ZOD} const account = z.discriminatedUnion('role', [
        z.object({ role:
          z.literal(unbrand(Role.Admin)) // ✓
        , scopes: z.string() }),
        z.object({ role: z.literal(unbrand(Role.User)), quota: z.number() }),
      ]).parse(text);
      account.role === 'admin' ? account.scopes : account.quota;`,
  },
  {
    name: 'zod: a record by members',
    code: `${ZOD} z.record(z.enum(RoleMembers), z.number()).parse(text)[role].toFixed();`,
    underBrand: `${ZOD} const Limits =
      z.record(z.enum(Role.keys), z.number()); // ✓
      enumMap(Role, Limits.parse(text)).get(role).toFixed();`,
  },
  {
    name: 'zod: the enum itself as the argument',
    code: `${ZOD} grant(z.enum(Role).parse(text));`,
    underMirror: {
      cause: 'The object holds helpers beside its members.',
      code: `${ZOD} const Field =
        z.enum(Role.members); // ✓
        grant(Field.parse(text));`,
    },
  },
];

const DRIZZLE = `import { eq, inArray } from 'drizzle-orm';
  import { pgEnum, pgTable, type PgDatabase } from 'drizzle-orm/pg-core';
  declare const db: PgDatabase<never>;
  const users = pgTable('users', { role: pgEnum('role', RoleValues)().notNull() });`;

const DRIZZLE_ZOD = `${DRIZZLE} ${ZOD} import { createSelectSchema } from 'drizzle-zod';`;

const DATABASE: Program[] = [
  { name: 'Drizzle: an insert', code: `${DRIZZLE} db.insert(users).values({ role });` },
  {
    name: 'Drizzle: a row is read',
    code: `${DRIZZLE} for (const row of await db.select().from(users)) grant(row.role);`,
  },
  {
    name: 'Drizzle: a filter',
    code: `${DRIZZLE} eq(users.role, Role.Admin); inArray(users.role, [Role.Admin, Role.User]);`,
  },
  {
    name: 'Drizzle: an insert of a bare string',
    code: `${DRIZZLE}
      db.insert(users).values({ role: 'admin' }); // ✗`,
  },
  {
    name: "Drizzle: a filter by another enum's member",
    code: `${DRIZZLE}
      eq(users.role, seat); // ✗`,
  },
  {
    name: 'drizzle-zod: a column parses to a member',
    code: `${DRIZZLE_ZOD} grant(createSelectSchema(users).parse(text).role);`,
    underBrand: `${DRIZZLE_ZOD} const Row =
      createSelectSchema(users, { role: z.literal(Role.values) }); // ✓
      grant(Row.parse(text).role);`,
  },
];

const FORM = `import { useForm } from 'react-hook-form';
  const form = useForm<{ role: Role }>({ defaultValues: { role: Role.User } });`;

const FORM_STATE = `
  const isDirty: boolean | undefined = form.formState.dirtyFields.role;
  const message: string | undefined = form.formState.errors.role?.message;`;

const ROUTER = "import { useRouterState } from '@tanstack/react-router';";

const SCREENS: Program[] = [
  {
    name: 'React Hook Form: a field is set and read',
    code: `${FORM} form.setValue('role', Role.Admin); grant(form.watch('role'));`,
  },
  {
    name: 'React Hook Form: a bare string is set',
    code: `${FORM}
      form.setValue('role', 'admin'); // ✗`,
  },
  {
    name: 'React Hook Form: `dirtyFields` and `errors`',
    code: FORM + FORM_STATE,
    underBrand: `${FORM} const state =
      form.getFieldState('role', form.formState); // ✓
      const isDirty: boolean = state.isDirty;
      const message: string | undefined = state.error?.message;`,
  },
  {
    name: 'React: state that starts as one member',
    code: `import { useState } from 'react'; useState(Role.User)[1](Role.Admin);`,
    underBrand: `import { useState } from 'react'; const [, setRole] =
      useState<Role>(Role.User); // ✓
      setRole(Role.Admin);`,
  },
  {
    name: 'TanStack Router: `structuralSharing`',
    code: `${ROUTER} useRouterState({ select: () => ({ role }), structuralSharing: true });`,
    underBrand: `${ROUTER} useRouterState({
      select: () => ({ role: unbrand(role) }) // ✓
      , structuralSharing: true });`,
  },
];

const TRPC = `${ZOD} import { createTRPCClient } from '@trpc/client'; import { initTRPC } from '@trpc/server';
  const t = initTRPC.create();
  const router = t.router({
    echo: t.procedure.input(z.object({ role: z.enum(RoleMembers) })).query(({ input }) => input),
  });
  const client = createTRPCClient<typeof router>({ links: [] });`;

const HONO = `import { Hono } from 'hono'; import { hc } from 'hono/client';
  const app = new Hono().get('/me', (c) => c.json({ role }));
  const me = await (await hc<typeof app>('').me.$get()).json();`;

const CLIENTS: Program[] = [
  {
    name: 'tRPC: a member goes and comes back',
    code: `${TRPC} grant((await client.echo.query({ role })).role);`,
  },
  {
    name: "tRPC: another enum's member is sent",
    code: `${TRPC}
      client.echo.query({ role: seat }); // ✗`,
  },
  { name: "Hono's client: a member comes back", code: `${HONO} grant(me.role);` },
  {
    name: "Hono's client: a `switch` on the answer",
    code: `${HONO} (): number => { switch (me.role) { case Role.Admin: return 1; case Role.User: return 2; } };`,
    underBrand: `${HONO} Role.match(me.role, { Admin: () => 1, User: () => 2 });`,
  },
];

export const LIBRARY_PROGRAMS = [...SCHEMAS, ...DATABASE, ...SCREENS, ...CLIENTS];
