// Finds the names in a query's text, and whose members they are. It reads the text, since an unfinished query has no syntax
// tree, and neither has a filter of the legacy dialect.

/** A string, which may be unfinished, a pattern in a call, a word such as `@root`, a name, or any one character. */
const TOKEN =
  /(["'])(?:\\.|(?!\1)[^\\])*\1?|(?<=\()\/(?:\\.|[^\\/])+\/|@[a-z]\w*|[\w\u0080-\uffff][\w$\u0080-\uffff-]*|./gs;

export interface NameInQuery {
  /** A query from the root for the values whose member is named. It ends in `..` for any depth. */
  readonly owner: string;
  /** As it is written, with its quotes. It is empty right after a dot. */
  readonly text: string;
  readonly from: number;
  readonly quote: string | undefined;
  /** The way from `@` or `$` to the owner, such as `tags[0].`. */
  readonly way: string;
  readonly isInFilter: boolean;
  /** For a name right after `@`, the query that the filter follows. */
  readonly filtered: string | undefined;
}

/** A query that is being read. In its text, `@` has become the children of whatever precedes its bracket. */
interface Walk {
  readonly query: string;
  readonly way: string;
  readonly filtered?: string;
}

interface Bracket {
  readonly before: Walk | undefined;
  readonly start: number;
  isFilter: boolean;
}

export const isClosed = ({ text, quote }: NameInQuery): boolean =>
  !!quote && text.length > 1 && text.replace(/\\./gs, '_').endsWith(quote);

export function* namesIn(query: string): Generator<NameInQuery> {
  const brackets: Bracket[] = [];
  // The legacy dialect needs no `$`.
  let walk: Walk | undefined = { query: '', way: '' };
  for (const { 0: token, 1: quote, index } of query.matchAll(TOKEN)) {
    const bracket = brackets.at(-1);
    const nameAfter = ({ query: owner, way, filtered }: Walk, text: string, from: number): NameInQuery => ({
      owner: owner.replace(/(?<!\.)\.$/, ''),
      text,
      from,
      quote,
      way,
      isInFilter: brackets.some(({ isFilter }) => isFilter),
      filtered,
    });
    if (quote) {
      if (bracket?.before && !bracket.isFilter) yield nameAfter(bracket.before, token, index);
    } else if (token === '.') {
      walk &&= { ...walk, query: `${walk.query}.` };
      if (walk) yield nameAfter(walk, '', index + 1);
    } else if (/^[\w\u0080-\uffff*^~]/.test(token)) {
      if (walk?.query.endsWith('.') && !'*^~'.includes(token)) yield nameAfter(walk, token, index);
      walk &&= { query: walk.query + token, way: `${walk.way}${token}.` };
    } else if (token === '[') {
      brackets.push({ before: walk, start: index, isFilter: false });
      walk = undefined;
    } else if (token === ']') {
      walk = bracket?.before && afterBracket(bracket.before, query.slice(bracket.start, index + 1));
      brackets.pop();
    } else if (token === '$' || token === '@root') walk = { query: '$', way: '' };
    else if (token === '@' || token === '@parent')
      walk = startOf(token, brackets.findLast(({ isFilter }) => isFilter)?.before);
    else if (token === '?' && bracket) bracket.isFilter = true;
    else if (token.trim()) walk = undefined;
  }
}

/** `@parent` holds the container that is filtered. */
function startOf(token: '@' | '@parent', filtered: Walk | undefined): Walk | undefined {
  if (!filtered) return undefined;
  const { query } = filtered;
  return token === '@' ? { query: `${query}[*]`, way: '', filtered: query } : { query: `${query}^`, way: '' };
}

function afterBracket({ query, way }: Walk, text: string): Walk {
  if (/^\[\s*\?/.test(text)) return { query: query + text, way: '' };
  const name = /^\[(["'])([^"']*)\1\]$/.exec(text)?.[2];
  return { query: query + text, way: name === undefined ? `${way.slice(0, -1)}${text}.` : `${way}${name}.` };
}
