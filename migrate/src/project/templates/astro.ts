import { SourceMap, type SourceMapPayload } from 'node:module';
import ts from 'typescript';
import { replace, textWith, type Edit } from '../../edits.js';
import { nodesIn, walk } from '../../syntax.js';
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

/** An expression with the markup in it blanked out. The expressions in that markup are fragments of their own. */
function withoutMarkup(expression: ts.Expression): string {
  const edits: Edit[] = [];
  walk(expression, (node) => {
    if (isMarkup(node)) edits.push(replace(node.getStart(), node.end, 'null'));
    return !isMarkup(node);
  });
  return textWith(expression, edits);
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

      const fragments = nodesIn(
        page,
        (node) => ts.isJsxExpression(node) || ts.isJsxSpreadAttribute(node),
      )
        .filter(({ pos }) => pos >= metaRanges.frontmatter.end)
        .flatMap(({ expression }) => (expression ? fragmentOf(expression) : []));
      return { fragments };
    },
  );
