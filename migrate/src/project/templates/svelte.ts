import { askParser, typeParametersIn, type Fragment, type Parsed, type Range } from './parser.js';

const PARSER = { name: 'svelte/compiler', framework: 'svelte' };

type SvelteNode = Range & { readonly type?: string };

type Script = Range & { readonly content: Range };

/** Before version 5 the template is `html`. */
type Root = { module?: Script; instance?: Script; fragment?: object; html?: object };

/** The names that ESTree gives to code. Svelte's own nodes have none of them. */
const CODE = /^Identifier$|(Expression|Literal|Pattern|RestElement|MetaProperty)$/;

/** Where each kind of node declares names. */
const DECLARING: Readonly<Record<string, readonly string[]>> = {
  EachBlock: ['context', 'index'],
  AwaitBlock: ['value', 'error'],
  SnippetBlock: ['expression', 'parameters'],
  LetDirective: ['name', 'expression'],
  Let: ['name', 'expression'],
  VariableDeclarator: ['id'],
};

/** An attribute such as `{size}` or `bind:size`, whose name is its value. */
const isShorthand = ({ start, end, ...rest }: SvelteNode, text: string): boolean =>
  'name' in rest && !('attributes' in rest) && !text.slice(start, end).includes('=');

function fragmentsIn(value: unknown, text: string, role: Fragment['role']): Fragment[] {
  if (typeof value === 'string' && role === 'pattern') return [{ code: value, start: 0, role }];
  if (typeof value !== 'object' || value === null) return [];
  const node = value as SvelteNode;
  const { type = '', start, end } = node;
  if (CODE.test(type)) return [{ code: text.slice(start, end), start, role }];
  const usual = type === 'DebugTag' || (type && isShorthand(node, text)) ? 'fixed' : role;
  return Object.entries(node).flatMap(([key, part]) =>
    fragmentsIn(part, text, DECLARING[type]?.includes(key) ? 'pattern' : usual),
  );
}

export const parseSvelte = (fileName: string, text: string): Parsed | undefined =>
  askParser(PARSER, fileName, (api: { parse: (text: string, options: object) => Root }) => {
    const { module, instance, fragment, html } = api.parse(text, { modern: true });
    // Svelte 4 keeps no attributes of a script.
    const tag = instance ? text.slice(instance.start, instance.content.start) : '';
    const generics = typeParametersIn(text, /\sgenerics=(["'])(.*?)\1/s.exec(tag)?.[2]);
    return {
      scripts: [module, instance].flatMap((script) => script?.content ?? []),
      fragments: [...generics, ...fragmentsIn(fragment ?? html, text, 'value')],
    };
  });
