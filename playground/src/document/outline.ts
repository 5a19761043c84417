import { forEachToken } from './tokens.js';

export type Key = string | number;

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A value in the text. */
export interface Place extends Span {
  to: number;
  readonly key: Key | undefined;
  /** Where the member's name starts, or else the value. */
  readonly keyFrom: number;
  children: Place[] | undefined;
  byName: Map<Key | undefined, Place> | undefined;
}

/** Where each value of valid JSON stands. */
export function outlineOf(text: string): Place {
  const top: Place = { from: 0, to: 0, key: undefined, keyFrom: 0, children: [], byName: undefined };
  const open: Place[] = [];
  let parent = top;
  let name: string | undefined;
  let nameFrom = 0;
  forEachToken(text, 0, (first, from, to) => {
    if (first === ',' || first === ':') return;
    if (first === '}' || first === ']') {
      parent.to = to;
      parent = open.pop() ?? top;
    } else if (name === undefined && parent !== top && text[parent.from] === '{') {
      name = JSON.parse(text.slice(from, to));
      nameFrom = from;
    } else {
      const key = name ?? parent.children?.length;
      const children = first === '{' || first === '[' ? [] : undefined;
      const place = { from, to, key, keyFrom: name === undefined ? from : nameFrom, children, byName: undefined };
      parent.children?.push(place);
      name = undefined;
      if (children) {
        open.push(parent);
        parent = place;
      }
    }
  });
  return top.children?.[0] ?? top;
}

/** Of members with one name, the last counts, as it does in `JSON.parse`. */
function childOf(place: Place, key: Key): Place | undefined {
  const { children = [] } = place;
  if (typeof key === 'number') return children[key];
  if (children.length < 16) return children.findLast((child) => child.key === key);
  place.byName ??= new Map(children.map((child) => [child.key, child]));
  return place.byName.get(key);
}

/** The place of these keys. For the legacy dialect's `length`, which is not in the text, that of its owner. */
export const placeAt = (root: Place, keys: readonly Key[]): Place =>
  keys.reduce((place: Place, key) => childOf(place, key) ?? place, root);

/** The keys of the innermost value at an offset. A member's name counts as part of it. */
export function keysAt(root: Place, offset: number): Key[] {
  const keys: Key[] = [];
  const childAt = ({ children }: Place) => children?.find(({ keyFrom, to }) => keyFrom <= offset && offset <= to);
  for (let place = childAt(root); place?.key !== undefined; place = childAt(place)) keys.push(place.key);
  return keys;
}

/** A click to the right of a line lands after its comma, and means the value before that. */
export function beforeComma(text: string, offset: number): number {
  if (text[offset] !== '\n') return offset;
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const ending = line.trimEnd();
  return offset - line.length + (ending.endsWith(',') ? ending.slice(0, -1).trimEnd() : ending).length;
}
