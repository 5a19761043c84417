// The forms in which JSONPath() gives its matches.
import { limitError } from '../../engine/budget/limits.js';
import { ResultMemory } from '../../engine/budget/result-memory.js';
import type { Run } from '../../engine/budget/run.js';
import type { Location } from '../../engine/model/location.js';
import type { Segment } from '../../engine/syntax/ast.js';
import { isSingular, queryOf } from '../../engine/syntax/nodes.js';
import { type HostedRun, parentOf, propertyOf } from './host.js';
import { chargedKeysOf, pathOfMatch, pointerTo } from './match-paths.js';
import type { FullResult, JSONPathOptions } from './plus-types.js';
import { PARENT, PROPERTY_NAME } from './selectors.js';

const CHARACTERS_PER_WORD = 8;

/** What a query's steps decide about the form of its results. */
export interface ResultForm {
  readonly endsInName: boolean;
  readonly isInList: (depth: number) => boolean;
}

export const resultFormOf = (segments: readonly Segment[]): ResultForm => ({
  endsInName: segments.at(-1)?.selectors[0] === PROPERTY_NAME,
  isInList: listTest(segments),
});

/** Whether jsonpath-plus counts a match at this depth as one of a list: some step to it branched or descended. */
function listTest(segments: readonly Segment[]): (depth: number) => boolean {
  // The root, then each step down. A slice or a union also marks the level that it selects from, so `^` keeps that.
  const levels = [false];
  for (const segment of segments) {
    const [first, second] = segment.selectors;
    if (first === PARENT) levels.pop();
    // The result of `~` or of a type test is never one of a list.
    else if (first?.kind === 'extension' && /^[~@]/.test(first.text)) return () => false;
    else {
      if (second || first?.kind === 'slice') levels.splice(-1, 1, true);
      levels.push(!isSingular(queryOf('$', [{ ...segment, kind: 'child' }])));
    }
  }
  const branches = levels.includes(true);
  return (depth) => branches || depth >= levels.length;
}

export function plusResultOf(
  locations: readonly Location[],
  form: ResultForm,
  options: JSONPathOptions,
  run: HostedRun,
): unknown {
  const { resultType = 'value', wrap = true, callback } = options;
  const isInList = (at: Location) => form.isInList(chargedKeysOf(at, run).length);
  const memory = new ResultMemory(run.root, run.settings);
  const kept = (text: string) => {
    if (resultType !== 'value') memory.take(text.length / CHARACTERS_PER_WORD);
    return text;
  };
  const parts = {
    value: (at: Location) => at.value,
    path: (at: Location) => kept(pathOfMatch(at, run)),
    pointer: (at: Location) => kept(pointerTo(at, run)),
    parent: (at: Location) => parentOf(at, run.host),
    parentProperty: (at: Location) => (form.endsInName ? null : propertyOf(at, run.host)),
  };
  const results = locations.map((at) => {
    if (!callback && resultType !== 'all') return parts[resultType](at);
    const full: FullResult = {
      path: parts.path(at),
      value: at.value,
      parent: parts.parent(at),
      parentProperty: parts.parentProperty(at),
      ...(isInList(at) && { hasArrExpr: true }),
      pointer: parts.pointer(at),
    };
    const result = resultType === 'all' ? full : full[resultType];
    callback?.(result, form.endsInName ? 'property' : 'value', full);
    return result;
  });
  if (!wrap && results.length <= 1 && !locations.some(isInList)) return results[0];
  return options.flatten ? flattened(results, run) : results;
}

/** Many matches may be one long array, so what comes of spreading them is counted first. */
function flattened(results: readonly unknown[], run: Run): unknown[] {
  const count = results.reduce((sum: number, result) => sum + (Array.isArray(result) ? result.length : 1), 0);
  if (count > run.settings.limits.maxResults) throw limitError('maxResults', run.settings.limits);
  run.spend(count);
  return results.flat();
}
