// What the dialect adds to the standard selectors.

import type { Run } from '../../engine/budget/run.js';
import { EVERY_CHILD, selectChildren } from '../../engine/evaluation/selectors.js';
import { TextRun } from '../../engine/json/text-run.js';
import { isPromise } from '../../engine/model/built-ins.js';
import { isContainer, type Key, member, type OnMiss } from '../../engine/model/data.js';
import { type Cursor, childLocation, type Location } from '../../engine/model/location.js';
import type { ExtensionSelector, Selector } from '../../engine/syntax/ast.js';
import { hostOf, propertyOf } from './host.js';
import { isNumeric, isWhole } from './numbers.js';
import type { Script } from './script/compile.js';

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;

/** A selector of at most one node. */
function single(
  text: string,
  find: (at: Location, run: Run, onMiss: OnMiss) => Location | undefined,
): ExtensionSelector {
  const select = (at: Location, run: Run, onMiss: OnMiss): Cursor => {
    let found = find(at, run, onMiss);
    return () => {
      const next = found;
      found = undefined;
      return next;
    };
  };
  return { kind: 'extension', text, singular: true, select };
}

/** JavaScript does not tell a name from an index, and arrays and strings have a `length`. */
function propertyLocation(parent: Location, name: string, onMiss: OnMiss): Location | undefined {
  const { value } = parent;
  if (name === 'length' && (Array.isArray(value) || typeof value === 'string')) {
    return { value: value.length, parent, key: name, derived: true };
  }
  return childLocation(parent, Array.isArray(value) && INTEGER.test(name) ? +name : name, onMiss);
}

export function propertySelector(name: string): Selector {
  const key: Key = INTEGER.test(name) ? +name : name;
  // Only digits and `length` can mean something else than they do in the standard.
  if (key === name && name !== 'length') return { kind: 'name', name };
  return { ...single(JSON.stringify(key), (at, _, onMiss) => propertyLocation(at, name, onMiss)), key };
}

export const PARENT: ExtensionSelector = /* @__PURE__ */ single('^', ({ parent }) => parent);

export const PROPERTY_NAME: ExtensionSelector = /* @__PURE__ */ single('~', (at, run) => ({
  ...at,
  value: propertyOf(at, hostOf(run)),
  derived: true,
}));

/** In JSON text, `Infinity` is a number that is too large for a double, such as 1e400. */
const isNonFinite = (value: unknown, run: Run) =>
  typeof value === 'number' && !Number.isFinite(value) && !(run instanceof TextRun);

const TYPE_TESTS: Record<string, (value: unknown, at: Location, run: Run) => unknown> = {
  null: (value) => value === null,
  boolean: (value) => typeof value === 'boolean',
  number: (value, _, run) => isNumeric(value) && !isNonFinite(value, run),
  integer: isWhole,
  nonFinite: (value, _, run) => isNonFinite(value, run),
  string: (value) => typeof value === 'string',
  scalar: (value) => !isContainer(value) && typeof value !== 'function',
  array: (value) => Array.isArray(value),
  object: isContainer,
  function: (value) => typeof value === 'function',
  symbol: (value) => typeof value === 'symbol',
  BigInt: (value) => typeof value === 'bigint',
  Promise: isPromise,
  jsonReference: (value) => member(value, '$ref') !== undefined,
  undefined: () => false,
  other: (_, at, run) => hostOf(run).isOther(at, run),
};

export const TYPE_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(TYPE_TESTS);

export const hasType = (at: Location, type: string, run: Run): boolean => !!TYPE_TESTS[type]?.(at.value, at, run);

export const typeSelector = (type: string): ExtensionSelector =>
  single(`@${type}()`, (at, run) => (hasType(at, type, run) ? at : undefined));

export const computedSelector = (text: string, script: Script<string>): ExtensionSelector =>
  single(`(${text})`, (at, run, onMiss) => {
    const name = script({ current: at, holder: at, run, onMiss });
    // `[(@.length-5)]` in a shorter array is before the start, and does not count from the end.
    return name === undefined || (Array.isArray(at.value) && +name < 0)
      ? undefined
      : propertyLocation(at, name, onMiss);
  });

export function filterSelector(text: string, script: Script<boolean>): ExtensionSelector {
  const select = (holder: Location, run: Run, onMiss: OnMiss): Cursor => {
    const next = selectChildren(holder, EVERY_CHILD, run);
    return () => {
      let current = next();
      while (current && !script({ current, holder, run, onMiss })) current = next();
      return current;
    };
  };
  const accepts = (current: Location, run: Run, onMiss: OnMiss) =>
    !!script({ current, holder: current.parent as Location, run, onMiss });
  return { kind: 'extension', text: `?(${text})`, singular: false, accepts, select };
}
