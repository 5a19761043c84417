import { element } from './dom.js';

const TOKEN = /(["'])(?:\\.|(?!\1)[^\\])*\1|[A-Za-z_$][\w$]*|-?\d[\d.]*(?:[eE][-+]?\d+|n)?/g;
const KEYWORD = /^(?:new|const|type|true|false|null|undefined|string|number|bigint|boolean|unknown|never)$/;
const MAX_COLOURED = 20_000;

function classOf(token: string, before: string, after: string): string | undefined {
  if (/^\??:/.test(after) || before === '.') return 'tok-propertyName';
  if (/^["']/.test(token)) return 'tok-string';
  if (/^[-\d]/.test(token)) return 'tok-number';
  return KEYWORD.test(token) ? 'tok-keyword' : undefined;
}

/** TypeScript or JSON as text and coloured spans, with the editors' classes. */
export function coloured(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { 0: token, index } of code.slice(0, MAX_COLOURED).matchAll(TOKEN)) {
    const end = index + token.length;
    const className = classOf(token, code.charAt(index - 1), code.slice(end, end + 2));
    if (!className) continue;
    parts.push(code.slice(done, index), element('span', className, token));
    done = end;
  }
  return [...parts, code.slice(done)];
}
