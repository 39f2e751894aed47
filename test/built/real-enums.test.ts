import { createRequire } from 'node:module';
import { defineEnum, defineFlags } from 'define-enum';
import * as httpStatusCodes from 'http-status-codes';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

/** Each exported enum's name and members, as the compiler reads the package's declarations. */
function declaredEnums(packageName) {
  const file = createRequire(import.meta.url)
    .resolve(packageName)
    .replace(/\.js$/, '.d.ts');
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const collect = (container, path) =>
    checker.getExportsOfModule(container).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const here = [...path, exported.name];
      if (symbol.flags & ts.SymbolFlags.ValueModule) return collect(symbol, here);
      if (!(symbol.flags & ts.SymbolFlags.Enum)) return [];
      const members = symbol.declarations.flatMap((declaration) => [...declaration.members]);
      return [
        [here.join('.'), members.map((each) => [each.name.text, checker.getConstantValue(each)])],
      ];
    });
  return collect(checker.getSymbolAtLocation(program.getSourceFile(file)), []);
}

describe.each([
  ['typescript', ts, 77],
  ['http-status-codes', httpStatusCodes, 2],
])('the enums of %s', (packageName, exports, count) => {
  // This one alias is declared and does not exist at run time. `ts.InlayHintKind` itself does.
  const declared = declaredEnums(packageName).filter(
    ([path]) => path !== 'server.protocol.InlayHintKind',
  );

  it('are all found', () => {
    expect(declared.length).toBe(count);
  });

  it('are adopted with every declared member and no reverse mapping', () => {
    for (const [path, members] of declared) {
      const native = path.split('.').reduce((container, name) => container[name], exports);
      const Adopted = defineEnum(native, { allowDuplicates: true });
      // The run time may have internal members too, which the declarations leave out.
      const keys = Object.keys(native).filter((key) => Number.isNaN(Number(key)));
      expect(Object.keys(Adopted.members), path).toEqual(keys);
      const declaredKeys = keys.filter((key) => members.some(([name]) => name === key));
      expect(
        declaredKeys.map((key) => [key, Adopted.fromKey(key)]),
        path,
      ).toEqual(members);
      for (const [, value] of members) {
        expect(Adopted.byValue(value), path).toBe(keys.find((key) => native[key] === value));
      }
    }
  });
});

it('names a shared value by its first key, where the native reverse mapping gives the last', () => {
  const SyntaxKind = defineEnum(ts.SyntaxKind, { allowDuplicates: true });
  expect(ts.SyntaxKind[ts.SyntaxKind.EqualsToken]).toBe('FirstAssignment');
  expect(SyntaxKind.byValue(ts.SyntaxKind.EqualsToken)).toBe('EqualsToken');
});

it.each(['ModifierFlags', 'TypeFlags', 'SymbolFlags', 'NodeFlags', 'ObjectFlags'])(
  'agrees with the native operators on ts.%s',
  (name) => {
    const Adopted = defineFlags(ts[name], { allowDuplicates: true });
    const members = Object.entries(ts[name]).filter(([, value]) => typeof value === 'number');
    expect(Object.keys(Adopted)).toEqual(members.map(([key]) => key));
    for (const [key, native] of members) {
      expect(Adopted.parse(Adopted.format(native)), key).toBe(Adopted[key]);
      expect(Adopted.has(Adopted[key]), key).toBe(true);
      if (native >= 0) expect(Adopted[key], key).toBe(native);
      const others = members
        .map(([, other]) => other)
        .filter((other) => other >= 0 || other === 1 << 31);
      expect(
        others.map((other) => [Adopted.hasAny(native, other), Adopted.hasAll(native, other)]),
        key,
      ).toEqual(others.map((other) => [(native & other) !== 0, (native & other) === other]));
    }
  },
);
