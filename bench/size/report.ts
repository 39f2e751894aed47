import { printTable } from '../table';
import { bytesGained } from './bundle';

const programs: [name: string, imports: string, factory: string][] = [
  ['defineEnum', "import { defineEnum } from 'define-enum'", 'defineEnum'],
  ['all of define-enum', "import * as all from 'define-enum'; console.log(all)", 'all.defineEnum'],
  ['enum-plus', "import { Enum } from 'enum-plus'", 'Enum'],
  ['ts-enum-util', "import { $enum } from 'ts-enum-util'", '$enum'],
  ['valibot', "import * as v from 'valibot'; console.log(v.is, v.parse, v.safeParse)", 'v.enum'],
  ['zod', "import * as z from 'zod'", 'z.enum'],
  ['zod/mini', "import * as z from 'zod/mini'", 'z.enum'],
];

printTable(
  ['Import', 'Bytes gained'],
  programs.map(([name, imports, factory]) => [name, bytesGained(imports, factory)]),
);
