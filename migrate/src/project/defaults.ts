import ts from 'typescript';

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

/** What `module` implied before TypeScript 6. Any other value implied ES5 and classic resolution. */
const IMPLIED_BY_MODULE: Partial<Record<ts.ModuleKind, ts.CompilerOptions>> = {
  [ModuleKind.CommonJS]: { moduleResolution: ModuleResolutionKind.Node10 },
  [ModuleKind.Preserve]: { moduleResolution: ModuleResolutionKind.Bundler },
  [ModuleKind.Node16]: {
    moduleResolution: ModuleResolutionKind.Node16,
    target: ScriptTarget.ES2022,
  },
  [ModuleKind.Node18]: {
    moduleResolution: ModuleResolutionKind.Node16,
    target: ScriptTarget.ES2022,
  },
  [ModuleKind.Node20]: {
    moduleResolution: ModuleResolutionKind.Node16,
    target: ScriptTarget.ES2023,
  },
  [ModuleKind.NodeNext]: {
    moduleResolution: ModuleResolutionKind.NodeNext,
    target: ScriptTarget.ESNext,
  },
};

/** The options with the defaults that TypeScript 6 changed spelt out as they were before it. */
export function withDefaultsBefore6(options: ts.CompilerOptions): ts.CompilerOptions {
  const hasModules = (options.target ?? ScriptTarget.ES5) >= ScriptTarget.ES2015;
  const module = options.module ?? (hasModules ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  const defaults: ts.CompilerOptions = {
    strict: false,
    types: ['*'],
    noUncheckedSideEffectImports: false,
    target: ScriptTarget.ES5,
    module,
    moduleResolution: ModuleResolutionKind.Classic,
    ...IMPLIED_BY_MODULE[module],
  };
  const result = { ...options };
  for (const [name, value] of Object.entries(defaults)) result[name] ??= value;
  return result;
}
