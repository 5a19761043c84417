// Makes an edit in the text of one JSON value, so that all the rest stays as it is written.

import { treeOf } from '../engine/edit/apply.js';
import type { Target } from '../engine/edit/targets.js';
import { outline, type Place as PlaceOf } from '../engine/json/outline.js';
import type { Key } from '../engine/model/data.js';
import { type Layout, layOut } from './layout.js';
import { Style } from './style.js';

type Place = PlaceOf<Target>;

type Splice = readonly [start: number, end: number, text: string];

/** `json` is the text of the new value, if the edit has one. */
export function applyToText(text: string, targets: readonly Target[], json: string): string {
  const { root } = treeOf(targets);
  if (!root) return text;
  const style = new Style(text);
  const top = outline(text, root);
  if (root.mark) return layOut(json, style.ofRoot());

  const splices: Splice[] = [];
  const containers = [top];
  for (const container of containers) {
    const { children } = container;
    const layout = style.inside(container);
    const actionAt = ({ branch }: Place) => branch?.mark?.action;
    // Every copy of a repeated name is replaced or removed, but only the last is the one that a query looks into.
    const lastOf = new Map(children.filter(({ branch }) => branch).map((place) => [place.branch, place]));
    for (const place of lastOf.values()) if (!actionAt(place)) containers.push(place);
    let replacement: string | undefined;
    for (const place of children) {
      if (actionAt(place) !== 'replace') continue;
      replacement ??= layOut(json, layout);
      splices.push([place.start, place.end, replacement]);
    }
    for (const splice of removals(container, (place) => actionAt(place) === 'remove')) splices.push(splice);
    for (const [key, { mark }] of container.branch?.children ?? []) {
      if (mark?.action === 'add')
        splices.push(addition(container, key, wrapped(json, mark.missing ?? []), layout, style));
    }
  }

  let done = 0;
  const parts = splices
    .sort(([a], [b]) => a - b)
    .map(([start, end, replacement]) => {
      const kept = text.slice(done, start);
      done = end;
      return kept + replacement;
    });
  return parts.join('') + text.slice(done);
}

const wrapped = (json: string, keys: readonly Key[]) =>
  keys.reduceRight<string>(
    (inner, key) => (typeof key === 'number' ? `[${inner}]` : `{${JSON.stringify(key)}:${inner}}`),
    json,
  );

/** A child takes the comma after it along, or at the end of the container the one before it. */
function* removals({ start, end, children }: Place, isRemoved: (place: Place) => boolean): Generator<Splice> {
  const lastKept = children.findLastIndex((place) => !isRemoved(place));
  if (lastKept < 0) {
    if (children.length) yield [start + 1, end - 1, ''];
    return;
  }
  for (const [position, place] of children.entries()) {
    if (!isRemoved(place)) continue;
    yield position < lastKept
      ? [place.nameStart, (children[position + 1] as Place).nameStart, '']
      : [(children[position - 1] as Place).end, place.end, ''];
  }
}

function addition(container: Place, key: Key, json: string, layout: Layout, style: Style): Splice {
  const { start, end, children } = container;
  const entry = (typeof key === 'string' ? JSON.stringify(key) + layout.colon : '') + layOut(json, layout);
  const separator = layout.comma + layout.newline;
  const following = typeof key === 'number' ? children[key] : undefined;
  if (following) return [following.start, following.start, entry + separator];
  const last = children.at(-1);
  if (last) return [last.end, last.end, separator + entry];
  return [start + 1, end - 1, layout.newline + entry + (layout.newline && style.newlineAt(start))];
}
