import { printTable } from '../table';
import { bytesGained } from './bundle';

const programs: [name: string, imports: string, factory: string][] = [
  [
    '`defineEnum` from `define-enum/mini`',
    "import { defineEnum } from 'define-enum/mini'",
    'defineEnum',
  ],
  ['`defineEnum` from `define-enum`', "import { defineEnum } from 'define-enum'", 'defineEnum'],
  [
    'All of `define-enum`',
    "import * as all from 'define-enum'; console.log(all)",
    'all.defineEnum',
  ],
];

printTable(
  ['Import', 'Bytes gained'],
  programs.map(([name, imports, factory]) => [name, bytesGained(imports, factory)]),
);
