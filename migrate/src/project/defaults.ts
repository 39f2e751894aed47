import ts from 'typescript';

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

/** The target that `module` implied before TypeScript 6. Any other value implied ES5. */
const TARGETS: Partial<Record<ts.ModuleKind, ts.ScriptTarget>> = {
  [ModuleKind.Node16]: ScriptTarget.ES2022,
  [ModuleKind.Node18]: ScriptTarget.ES2022,
  [ModuleKind.Node20]: ScriptTarget.ES2023,
  [ModuleKind.NodeNext]: ScriptTarget.ESNext,
};

/** Spells out the defaults that TypeScript 6 changed, as they were before it. */
export function withDefaultsBefore6(options: ts.CompilerOptions): ts.CompilerOptions {
  const hasModules = (options.target ?? ScriptTarget.ES5) >= ScriptTarget.ES2015;
  const module = options.module ?? (hasModules ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  const { Node10, Classic } = ModuleResolutionKind;
  const result = { ...options, module };
  result.strict ??= false;
  result.types ??= ['*'];
  result.noUncheckedSideEffectImports ??= false;
  result.target ??= TARGETS[module] ?? ScriptTarget.ES5;
  // The modules from Node16 on imply the same resolution in every version.
  if (module < ModuleKind.Node16)
    result.moduleResolution ??= module === ModuleKind.CommonJS ? Node10 : Classic;
  return result;
}
