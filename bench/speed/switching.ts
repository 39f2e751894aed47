// A hot `switch` over five members of an enum, which may have many more.
import ts from 'typescript';
import { contenders, type Contender, type Members } from '../contenders';
import { load } from '../load';
import { printRatios, type Column } from '../table';
import { membersHeading, valuesOf } from './members';
import { time, type Task } from './timing';

const SIZES = [5, 1000, 2000];
const CASES = 5;
const BATCH = 10_000;
const INLINED = 'an inlined `const enum`';

const readers: Readonly<Record<string, Contender>> = {
  'define-enum': contenders['define-enum'],
  'define-enum/mini': contenders['define-enum/mini'],
  '`enum`': contenders['`enum` and a `Set`'],
  '`as const`': contenders['`as const` and a `Set`'],
  // Nothing of it is left at run time.
  [INLINED]: { imports: {}, define: () => '', has: '' },
};

function switching(name: string, members: Members): Task {
  const keys = Object.keys(members);
  const chosen = Array.from({ length: CASES }, (_, at) => keys[(at * keys.length) / CASES]);
  const read = (key: string): string =>
    name === INLINED ? JSON.stringify(members[key]) : `E.${key}`;
  // By tsc, because esbuild would inline the members of an ordinary enum too.
  const definition = ts.transpile(readers[name].define(members), {
    target: ts.ScriptTarget.ES2022,
  });

  const run = load<() => number>(
    readers[name],
    `${definition}
    const chosen = [${chosen.map(read)}];
    const inputs = Array.from({ length: ${BATCH} }, (_, at) => chosen[at % ${CASES}]);
    function weigh(member) {
      switch (member) { ${chosen.map((key, at) => `case ${read(key)}: return ${at};`).join(' ')} }
    }
    return () => {
      let sum = 0;
      for (let at = 0; at < inputs.length; at++) sum += weigh(inputs[at]);
      return sum;
    };`,
  )();
  return () => () => {
    if (run() !== (BATCH * (CASES - 1)) / 2) throw new Error(`${name} takes a wrong case`);
  };
}

for (const kind of ['strings', 'numbers']) {
  const columns = SIZES.map((size): Column => {
    const members = Object.fromEntries(
      valuesOf(size).map((text, at) => [`Key${at}`, kind === 'strings' ? text : at]),
    );
    const tasks = Object.keys(readers).map((name) => [name, switching(name, members)]);
    const times = Object.entries(time(Object.fromEntries(tasks)));
    return [
      membersHeading(size),
      Object.fromEntries(times.map(([name, each]) => [name, each / BATCH])),
    ];
  });
  printRatios(`A switch on ${kind}`, INLINED, columns);
}
