// Code for the nodes of a direct query. It does what `locateDirectly` and the node maker do.
import { FREE_TEXT_LENGTH } from '../../engine/budget/costs.js';
import { COVERED_KEYS, NODE_WORDS, ResultMemory } from '../../engine/budget/result-memory.js';
import { spendOnName } from '../../engine/budget/run.js';
import { isDirect } from '../../engine/evaluation/locator.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { type ChildrenSelector, isKey } from '../../engine/evaluation/selectors.js';
import type { Key } from '../../engine/model/data.js';
import { normalizedSegment, pointerToken } from '../../engine/model/location.js';
import type { Selector } from '../../engine/syntax/ast.js';
import { eachSelectedChild } from './children.js';
import { lookupCode } from './lookups.js';
import { Source } from './source.js';

/** A key on the way to a match: one that is known now, or the code for it and for its two spellings. */
export type Level =
  { readonly fixed: Key } | { readonly key: string; readonly segment: string; readonly token: string };

/** An expression for a node. Each stretch of its path that is known now is spelt once, here. */
export function nodeCode(source: Source, levels: readonly Level[], value: string, parent: string): string {
  const textOf = (start: string, spell: (key: Key) => string, part: 'segment' | 'token') => {
    const pieces: string[] = [];
    let known = start;
    for (const level of levels) {
      if ('fixed' in level) known += spell(level.fixed);
      else {
        pieces.push(source.constant(known), level[part]);
        known = '';
      }
    }
    return [...pieces, source.constant(known)].join(' + ');
  };
  const keys = levels.map((level) => ('fixed' in level ? source.constant(level.fixed) : level.key));
  return `{
    value: ${value},
    path: ${textOf('$', normalizedSegment, 'segment')},
    pointer: ${textOf('', pointerToken, 'token')},
    keys: [${keys}],
    parent: ${parent},
    key: ${keys.at(-1)},
  }`;
}

export function generateNodes(plan: Plan): Plan['nodes'] {
  const segments = plan.segments();
  // A long name and a deep match each have a price of their own.
  const hasLongName = segments.some(
    ({ selectors: [only] }) => typeof only === 'string' && only.length > FREE_TEXT_LENGTH,
  );
  if (!segments.length || !isDirect(segments) || segments.length > COVERED_KEYS || hasLongName) return undefined;
  const source = new Source(false);
  const [segmentOf, tokenOf, spend] = [normalizedSegment, pointerToken, spendOnName].map((part) =>
    source.constant(part),
  );

  /** The match so far is `v0` at the root, and `v1` one level down. A key is spelt at the first match below it. */
  const below = (levels: readonly Level[], spelling: string): string => {
    const depth = levels.length;
    const segment = segments[depth];
    const [value, next, key] = [`v${depth}`, `v${depth + 1}`, `k${depth}`];
    if (!segment)
      return `${spelling}
        run.addMatch(matches, ${nodeCode(source, levels, value, `v${depth - 1}`)});
        memory.take(${NODE_WORDS});`;
    const selector = segment.selectors[0] as Key | ChildrenSelector;
    const arrive = (found: string, foundKey: string) => `const ${next} = ${found}, ${key} = ${foundKey};
      let s${depth}, p${depth};
      ${below(
        [...levels, { key, segment: `s${depth}`, token: `p${depth}` }],
        `${spelling} if (s${depth} === undefined) { ${spend}(${key}, run, 2); s${depth} = ${segmentOf}(${key}); p${depth} = ${tokenOf}(${key}); }`,
      )}`;
    if (!isKey(selector)) {
      const written = plan.query.segments[depth]?.selectors[0] as Selector;
      return eachSelectedChild(source, plan.context, [written, selector], value, arrive('item', 'key'));
    }
    const isFromEnd = typeof selector === 'number' && selector < 0;
    return `run.spend(${segment.steps});
      if (${lookupCode(source, value, [selector], segment.onMiss)} !== undefined) {
        ${isFromEnd ? arrive('t', `${value}.length + ${source.constant(selector)}`) : `const ${next} = t; ${below([...levels, { fixed: selector }], spelling)}`}
      }`;
  };

  const main = source.define(
    'run',
    () => `const v0 = run.root, matches = [], memory = new ${source.constant(ResultMemory)}(v0, run.settings);
      if (v0 !== undefined) { ${below([], '')} }
      return matches;`,
  );
  return source.link(main);
}
