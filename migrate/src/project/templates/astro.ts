import { SourceMap, type SourceMapPayload } from 'node:module';
import ts from 'typescript';
import { applyEdits, replace, type Edit } from '../../edits.js';
import { walk } from '../../syntax.js';
import { askParser, type Fragment, type Parsed, type Range } from './parser.js';

const PARSER = { name: '@astrojs/compiler/sync', framework: 'astro' };
const ERROR = 1;

interface Tsx {
  readonly code: string;
  readonly map: SourceMapPayload;
  readonly diagnostics: readonly { readonly severity: number }[];
  readonly metaRanges: { readonly frontmatter: Range };
}

const isMarkup = (node: ts.Node): boolean =>
  ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);

/** An expression less the markup in it, whose own expressions are fragments too. */
function withoutMarkup(expression: ts.Expression): string {
  const edits: Edit[] = [];
  walk(expression, (node) => {
    if (isMarkup(node)) edits.push(replace(node.getStart(), node.end, 'null'));
    return !isMarkup(node);
  });
  return applyEdits(expression.getSourceFile().text, edits, expression.getStart(), expression.end);
}

/** Astro's compiler gives a page as TSX, with a source map that leads back. */
export const parseAstro = (fileName: string, text: string): Parsed | undefined =>
  askParser(
    PARSER,
    fileName,
    ({ convertToTSX }: { convertToTSX: (text: string, options: object) => Tsx }) => {
      const { code, map, diagnostics, metaRanges } = convertToTSX(text, {
        includeScripts: false,
        includeStyles: false,
        sourcemap: 'external',
      });
      if (diagnostics.some(({ severity }) => severity === ERROR)) return {};
      const page = ts.createSourceFile('page.tsx', code, ts.ScriptTarget.Latest, true);
      const lineStarts = ts.createSourceMapSource(fileName, text);
      const origins = new SourceMap(map);

      function fragmentOf(expression: ts.Expression): Fragment {
        const { line, character } = page.getLineAndCharacterOfPosition(expression.getStart());
        const origin = origins.findEntry(line, character) as Record<string, number>;
        const start =
          ts.getPositionOfLineAndCharacter(lineStarts, origin.originalLine!, 0) +
          origin.originalColumn!;
        const isShorthand =
          ts.isJsxAttribute(expression.parent.parent) && !/=\s*\{\s*$/.test(text.slice(0, start));
        return { code: withoutMarkup(expression), start, role: isShorthand ? 'fixed' : 'value' };
      }

      const fragments: Fragment[] = [];
      walk(page, (node) => {
        const holdsCode = ts.isJsxExpression(node) || ts.isJsxSpreadAttribute(node);
        if (holdsCode && node.expression && node.pos >= metaRanges.frontmatter.end)
          fragments.push(fragmentOf(node.expression));
      });
      return { fragments };
    },
  );
