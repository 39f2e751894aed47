import { askParser, typeParametersIn, type Fragment, type Parsed } from './parser.js';

const PARSER = { name: 'vue/compiler-sfc', framework: 'vue' };

/** The parts of a node of Vue's tree that can lead to code. */
interface VueNode {
  readonly type: number;
  readonly loc: { readonly start: { readonly offset: number } };
  readonly name?: string;
  readonly content?: VueNode | string;
  readonly isStatic?: boolean;
  readonly arg?: VueNode;
  readonly exp?: VueNode;
  readonly forParseResult?: Partial<Record<'source' | 'value' | 'key' | 'index', VueNode>>;
  readonly props?: readonly VueNode[];
  readonly children?: readonly VueNode[];
}

interface Block {
  readonly loc: Record<'start' | 'end', { readonly offset: number }>;
  readonly attrs: Record<string, unknown>;
  readonly lang?: string;
  readonly src?: string;
  readonly ast?: VueNode;
}

type Descriptor = Record<'template' | 'script' | 'scriptSetup', Block | null> & {
  styles: Block[];
  cssVars: string[];
};

interface Api {
  parse: (text: string, options: object) => { descriptor: Descriptor; errors: unknown[] };
}

const INTERPOLATION = 5;
const DIRECTIVE = 7;

const fragmentOf = (node: VueNode | undefined, role: Fragment['role']): Fragment[] =>
  node ? [{ code: String(node.content), start: node.loc.start.offset, role }] : [];

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function fragmentsOfDirective({ name, arg, exp, forParseResult: loop }: VueNode): Fragment[] {
  if (loop) {
    const patterns = [loop.value, loop.key, loop.index].map((each) => fragmentOf(each, 'pattern'));
    return [...patterns.flat(), ...fragmentOf(loop.source, 'value')];
  }
  if (name === 'bind' && arg?.isStatic && !exp)
    return fragmentOf({ ...arg, content: camelize(String(arg.content)) }, 'fixed');
  return [
    ...fragmentOf(arg?.isStatic ? undefined : arg, 'fixed'),
    ...fragmentOf(exp, name === 'slot' ? 'pattern' : 'value'),
  ];
}

function fragmentsIn(node: VueNode): Fragment[] {
  if (node.type === INTERPOLATION) return fragmentOf(node.content as VueNode, 'value');
  if (node.type === DIRECTIVE) return fragmentsOfDirective(node);
  return [...(node.props ?? []), ...(node.children ?? [])].flatMap(fragmentsIn);
}

export const parseVue = (fileName: string, text: string): Parsed | undefined =>
  askParser(PARSER, fileName, ({ parse }: Api) => {
    const { descriptor, errors } = parse(text, { sourceMap: false });
    const { template, script, scriptSetup, styles, cssVars } = descriptor;
    if (errors.length > 0) return {};
    const inStyles = cssVars.map((code): Fragment => ({
      code,
      start: text.indexOf(code, styles[0]?.loc.start.offset),
      role: 'fixed',
    }));
    const inTag = typeParametersIn(text, scriptSetup?.attrs.generic);
    const inTemplate = template?.ast ? fragmentsIn(template.ast) : [];
    return {
      scripts: [script, scriptSetup].flatMap((block) =>
        block ? { start: block.loc.start.offset, end: block.loc.end.offset } : [],
      ),
      fragments:
        (template?.lang ?? 'html') === 'html' ? [...inTag, ...inTemplate, ...inStyles] : undefined,
      source: template?.src,
    };
  });

/** A template in a file of its own. */
export function parseVueTemplate(fileName: string, text: string): Fragment[] | undefined {
  const opening = '<template>';
  return parseVue(fileName, `${opening}${text}</template>`)?.fragments?.map((fragment) => ({
    ...fragment,
    start: fragment.start - opening.length,
  }));
}
