import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rowsOfTable } from '../../support/tables';
import { root } from '../../support/project';
import { compileAll } from './compile';
import { type Form } from './forms';
import { LANGUAGE_PROGRAMS } from './language-programs';
import { LIBRARY_PROGRAMS } from './library-programs';
import { adviceIn, mistakesIn, type Program } from './program';

const PROGRAMS = [...LANGUAGE_PROGRAMS, ...LIBRARY_PROGRAMS];

const OPEN_FORM = `import { useForm } from 'react-hook-form'; import type { Unrecognized } from 'define-enum';
  const form = useForm<{ role: Role | Unrecognized }>();`;
const OPEN_FIELD = {
  refused: `${OPEN_FORM}\nconst isDirty: boolean | undefined = form.formState.dirtyFields.role; // ✗`,
  works: `${OPEN_FORM} const isDirty: boolean = form.getFieldState('role', form.formState).isDirty;`,
};

const faultsOf = compileAll([
  ...PROGRAMS.flatMap(({ code, underBrand, underMirror }) =>
    [code, underBrand ?? [], underMirror?.code ?? []].flat(),
  ),
  ...Object.values(OPEN_FIELD),
]);

const isRight = ({ code }: Program, form: Form) => faultsOf(code, form).length === 0;
const isMistake = ({ code }: Program) => mistakesIn(code).length > 0;

describe.each(PROGRAMS)('$name', (program) => {
  const { code, underBrand, underMirror } = program;

  test('is judged rightly with a native enum', () => {
    expect(faultsOf(code, 'native')).toEqual([]);
  });

  test.each<Form>(['mirror', 'mirrorWithRows'])('is the same with a %s, or has a cause', (form) => {
    expect(isRight(program, form)).toBe(!underMirror);
    expect(faultsOf(underMirror?.code ?? code, form)).toEqual([]);
  });

  test('is the same with a brand by name, or has a line that works', () => {
    const instead = underBrand ?? underMirror?.code;
    expect(isRight(program, 'brand')).toBe(!instead);
    expect(faultsOf(instead ?? code, 'brand')).toEqual([]);
  });
});

test("React Hook Form needs the brand's line for an open enum's value too", () => {
  expect(Object.values(OPEN_FIELD).flatMap((code) => faultsOf(code, 'plain'))).toEqual([]);
});

describe('the page', () => {
  const page = readFileSync(join(root, 'docs/branded.md'), 'utf8');
  const COLUMNS: Form[] = ['plain', 'brand', 'mirror', 'native'];
  const asCode = (code: string) =>
    adviceIn(code).map((line) =>
      (line.includes('`') ? `\`\`${line}\`\`` : `\`${line}\``).replaceAll('|', '\\|'),
    );

  function outcomeOf(program: Program, form: Form) {
    if (isMistake(program)) return isRight(program, form) ? 'caught' : '**missed**';
    return isRight(program, form) ? 'compiles' : '**refused**';
  }

  test('counts what each form gets right', () => {
    const countsOf = (programs: Program[]) =>
      COLUMNS.map((form) => `${programs.filter((each) => isRight(each, form)).length}`);
    const sound = PROGRAMS.filter((each) => !isMistake(each));
    const mistakes = PROGRAMS.filter(isMistake);
    expect(rowsOfTable(page, 'In all')).toEqual([
      [`Sound programs that compile, of ${sound.length}`, ...countsOf(sound)],
      [`Mistakes that are caught, of ${mistakes.length}`, ...countsOf(mistakes)],
    ]);
  });

  test('gives the true outcome of each program that it names', () => {
    const rows = rowsOfTable(page, 'For example');
    const named = rows.map(([name]) => PROGRAMS.find((each) => each.name === name)!);
    expect(rows).toEqual(
      named.map((each) => [each.name, ...COLUMNS.map((form) => outcomeOf(each, form))]),
    );
  });

  test('lists every difference of a mirror, with its cause and its line', () => {
    expect(rowsOfTable(page, 'With a native enum')).toEqual(
      PROGRAMS.flatMap(({ name, underMirror }) =>
        underMirror ? [[name, underMirror.cause, ...asCode(underMirror.code)]] : [],
      ),
    );
  });

  test('lists each line that works under a brand by name', () => {
    const advised = PROGRAMS.filter(({ underBrand = '' }) => adviceIn(underBrand).length);
    expect(rowsOfTable(page, 'The code')).toEqual(
      advised.map((each) => [
        each.name,
        isMistake(each) ? 'missed' : 'refused',
        ...asCode(each.underBrand!),
      ]),
    );
  });
});
