// Tests as PostgreSQL's jsonpath, by the rules at the top of ../postgres.ts.
import type { Key } from '../../../engine/model/data.js';
import { keySelector } from '../../../engine/syntax/nodes.js';
import { POSTGRES_REGEX } from '../pattern.js';
import {
  CHILDREN,
  FALSE,
  joined,
  likeRegex,
  negated,
  printKeysAndSlices,
  printValue,
  ROOT,
  TRUE,
} from '../postgres.js';
import { printBranches } from './branches.js';
import { ALWAYS, type Item, type Loop, type Place, type Selection, type Test } from './tests.js';

/** jsonpath tries a list one value after another, and with some hundred the planner gives up the GIN index. */
export const MAX_SHORT_LIST = 32;

export const jsonpathOfKeys = (keys: readonly Key[]): string => ROOT + printKeys(keys);

/** What the loop goes through, before its test. */
export const jsonpathOfLoop = ({ parent, selection }: Loop): string =>
  jsonpathOfKeys(parent.keys) + printSelection(selection);

/** The path for `input @@ path`, or `undefined` if jsonpath cannot say the test. */
export function jsonpathOfTest(test: Test, input: Item): string | undefined {
  const condition = conditionOf(test, input, input);
  return condition && `${ROOT.replace('$', 'exists($')} ? (${condition}))`;
}

/** A filter has names for two values: `@` is its own item, and `$` is the input. */
function conditionOf(test: Test, item: Item, input: Item): string | undefined {
  const about = (place: Place, print: (subject: string) => string | undefined) => {
    if (place.item !== item && place.item !== input) return undefined;
    return print((place.item === item ? '@' : '$') + printKeys(place.keys));
  };
  switch (test.kind) {
    case 'all':
    case 'any': {
      const conditions = eachOrNone(test.tests, (inner) => conditionOf(inner, item, input));
      if (conditions?.length === 0) return test.kind === 'all' ? TRUE : FALSE;
      return conditions && `(${joined(conditions, test.kind === 'all' ? '&&' : '||')})`;
    }
    case 'not': {
      const condition = conditionOf(test.test, item, input);
      return condition && negated(condition);
    }
    case 'exists':
      return about(test.place, (subject) => `exists(${subject})`);
    case 'is':
      return about(test.place, (subject) => `${subject} == ${test.value}`);
    case 'among':
      return about(test.place, (subject) => {
        if (test.values.length > MAX_SHORT_LIST) return undefined;
        return `(${test.values.map((value) => `${subject} == ${printValue(value)}`).join(' || ')})`;
      });
    case 'order':
      return about(test.place, (subject) => `${subject} ${test.operator} ${printValue(test.value)}`);
    case 'pattern':
      return about(test.place, (subject) => likeRegex(subject, printBranches(test.branches, POSTGRES_REGEX)));
    case 'some':
      return about({ item: test.loops[0].parent.item, keys: [] }, (start) => {
        const steps = eachOrNone(test.loops, (loop) => printLoop(loop, input));
        return steps && `exists(${start}${steps.join('')})`;
      });
    case 'numbers':
    case 'before':
    case 'same':
    case 'withOnlyMatch':
      return undefined;
  }
}

function printLoop({ item, parent, selection, test }: Loop, input: Item): string | undefined {
  const selected = printKeys(parent.keys) + printSelection(selection);
  if (test === ALWAYS) return selected;
  const condition = conditionOf(test, item, input);
  return condition && `${selected} ? (${condition})`;
}

function printSelection(selection: Selection): string {
  switch (selection.kind) {
    case 'elements':
      return '[*]';
    case 'children':
      return CHILDREN;
    case 'tree':
      return '.**';
    case 'keys':
      return printKeysAndSlices(selection.keys.map(keySelector));
    case 'slices':
      return printKeysAndSlices(selection.selectors);
  }
}

const printKeys = (keys: readonly Key[]): string => keys.map((key) => printKeysAndSlices([keySelector(key)])).join('');

/** Stops at the first that cannot be printed. */
function eachOrNone<Part>(parts: readonly Part[], print: (part: Part) => string | undefined): string[] | undefined {
  const printed: string[] = [];
  for (const part of parts) {
    const text = print(part);
    if (text === undefined) return undefined;
    printed.push(text);
  }
  return printed;
}
