// Code for `set` and `update` on a copy. It does what `DirectEdit` does for one tree of paths whose forks do not overlap.
// Only the walk and the copies of plain objects and arrays are generated. A missing key, any other object and each
// refusal go to the code of the default engine, so the edit model still decides what the edit means.
import { CHILD_STEPS } from '../../engine/budget/costs.js';
import { spendOnName } from '../../engine/budget/run.js';
import { type DirectEdit, type Performer, writeAt } from '../../engine/edit/direct-edit.js';
import type { Edit } from '../../engine/edit/model.js';
import type { Fork } from '../../engine/edit/path-tree.js';
import { checkedCopy, returnedNothing } from '../../engine/edit/refusals.js';
import { isKey } from '../../engine/evaluation/selectors.js';
import { trackMiss } from '../../engine/model/data.js';
import { normalizedSegment, pointerToken } from '../../engine/model/location.js';
import type { Selector } from '../../engine/syntax/ast.js';
import { eachSelectedChild } from './children.js';
import { lookupCode } from './lookups.js';
import { type Level, nodeCode } from './nodes.js';
import { Source } from './source.js';

export const generateEdit = (edit: DirectEdit): Performer | undefined => new EditCode(edit).link();

/** In the code, `p0` is the place of the root, `p1` the current one a level down, and so on. */
class EditCode {
  readonly #source = new Source(false);
  /** For each path of `update`, the statements that call back for its matches. */
  readonly #callbacks: string[] = [];
  readonly #edit: DirectEdit;

  constructor(edit: DirectEdit) {
    this.#edit = edit;
  }

  link(): Performer | undefined {
    const source = this.#source;
    const { tree, isSet } = this.#edit;
    const walk = this.#followAll(tree.first, [], this.#copier(undefined, undefined));
    const paths = isSet ? [] : tree.deepestFirst;
    const main = source.define(
      'edit, given',
      () => `const { finder, edits } = edit, { run } = finder;
        const p0 = { value: run.root, parent: undefined, key: undefined, copy: undefined };
        ${paths.map((path) => `let matches${path};`).join(' ')}
        ${walk}
        ${paths.map((path) => this.#callbacks[path]).join('\n')}
        return p0.copy ?? p0.value;`,
    );
    return source.link(main);
  }

  /** `above` is the forks that led to the parent, and `copier` the function that gives the parent's copy. */
  #followAll(forks: readonly Fork[], above: readonly Fork[], copier: string): string {
    return forks.map((fork) => this.#follow(fork, above, copier)).join('\n');
  }

  #follow(fork: Fork, above: readonly Fork[], copier: string): string {
    const source = this.#source;
    const { selector, next, paths } = fork;
    const depth = above.length;
    const [parent, place, way] = [`p${depth}`, `p${depth + 1}`, [...above, fork]];
    const path = paths[0] as number;
    const arrive = (value: string, key: string) =>
      `const ${place} = { value: ${value}, parent: ${parent}, key: ${key}, copy: undefined };
      ${next.length ? this.#followAll(next, way, this.#copier(fork, copier)) : this.#take(path, way, copier)}`;
    if (!isKey(selector)) {
      const { query, context } = (this.#edit.edits[path] as Edit).plan;
      const written = query.segments[depth]?.selectors[0] as Selector;
      return eachSelectedChild(source, context, [written, selector], `${parent}.value`, arrive('item', 'key'));
    }
    const key = source.constant(selector);
    return `${next.length || !this.#edit.isSet ? `if ((run.stepsLeft -= ${CHILD_STEPS}) < 0) run.spend(0);` : ''}
      if (${lookupCode(source, `${parent}.value`, [selector], trackMiss)} === undefined) edit.miss(${source.constant(fork)}, ${parent}, ${depth});
      else { ${arrive('t', fork.ownText ? key : `${parent}.value.length + ${key}`)} }`;
  }

  /** `set` writes a match at once. `update` keeps it, since no callback may run before all are found. */
  #take(path: number, way: readonly Fork[], copier: string): string {
    const source = this.#source;
    const fork = way.at(-1) as Fork;
    const plan = `edits[${path}].plan`;
    const write = (place: string, value: string) =>
      `if (!Object.is(${value}, ${place}.value)) ${this.#write(fork, place, `${copier}(${place}.parent, ${plan})`, value)}`;
    const found = `p${way.length}`;
    if (this.#edit.isSet) return `finder.countChange(); ${write(found, 'given')}`;

    let spending = '';
    const levels = way.map(({ selector, ownText }, depth): Level => {
      if (ownText && isKey(selector)) return { fixed: selector };
      const key = `place${'.parent'.repeat(way.length - 1 - depth)}.key`;
      spending += `${source.constant(spendOnName)}(${key}, run, 2);`;
      return {
        key,
        segment: `${source.constant(normalizedSegment)}(${key})`,
        token: `${source.constant(pointerToken)}(${key})`,
      };
    });
    const callBack = `${spending}
      const value = given(place.value, ${nodeCode(source, levels, 'place.value', 'place.parent.value')});
      if (value === undefined) throw ${source.constant(returnedNothing)}(${plan}, place);
      ${write('place', 'value')}`;
    const matches = `matches${path}`;
    // A path of keys alone has at most one match, which needs no list.
    const isSingular = way.every(({ selector }) => isKey(selector));
    this.#callbacks[path] =
      `if (${matches}) ${isSingular ? `{ const place = ${matches}; ${callBack} }` : `for (const place of ${matches}) { ${callBack} }`}`;
    return `finder.countChange(); ${isSingular ? `${matches} = ${found};` : `(${matches} ??= []).push(${found});`}`;
  }

  /** Declares the function that gives the copy of a fork's place. Each fork has its own, so V8 learns its shapes. */
  #copier(fork: Fork | undefined, parentCopier: string | undefined): string {
    const source = this.#source;
    return source.define(
      'place, plan',
      () => `if (place.copy) return place.copy;
        const { value } = place, parentCopy = ${fork ? `${parentCopier}(place.parent, plan)` : 'undefined'};
        const copy = isArray(value) ? value.slice() : getPrototypeOf(value) === plain ? { ...value } : ${source.constant(checkedCopy)}(plan, place);
        ${fork ? this.#write(fork, 'place', 'parentCopy', 'copy') : ''}
        return place.copy = copy;`,
    );
  }

  /** A statement that writes at a place that its parent owns. A name from the data may be `__proto__`. */
  #write({ selector, ownText }: Fork, place: string, parentCopy: string, value: string): string {
    const source = this.#source;
    if (ownText && selector !== '__proto__') return `${parentCopy}[${source.constant(selector)}] = ${value};`;
    return `{
      const holder = ${parentCopy};
      if (typeof ${place}.key === 'number') holder[${place}.key] = ${value};
      else ${source.constant(writeAt)}(${place}, holder, ${value});
    }`;
  }
}
