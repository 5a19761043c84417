import type { Run } from '../../../engine/budget/run.js';
import { quote } from '../../../engine/errors/excerpt.js';
import { member, type OnMiss } from '../../../engine/model/data.js';
import type { Location } from '../../../engine/model/location.js';
import { hostOf, parentOf, propertyOf } from '../host.js';
import { pathOfMatch } from '../match-paths.js';
import { Fault } from './values.js';

export interface ScriptScope {
  readonly current: Location;
  /** The node that the selector is applied to. As in jsonpath-plus, `@parent` is the parent of this one. */
  readonly holder: Location;
  readonly run: Run;
  readonly onMiss: OnMiss;
}

export type Evaluate<Result = unknown> = (scope: ScriptScope) => Result;

function path({ current, run }: ScriptScope): string {
  const text = pathOfMatch(current, run);
  run.spend(text.length);
  return text;
}

export const VARIABLES: ReadonlyMap<string, Evaluate> = new Map<string, Evaluate>([
  ['@', ({ current }) => current.value],
  ['@property', ({ current }) => current.key ?? '$'],
  ['@parent', ({ holder, run }) => parentOf(holder, hostOf(run))],
  ['@parentProperty', ({ holder, run }) => propertyOf(holder, hostOf(run))],
  ['@path', path],
  ['@root', ({ run }) => run.root],
  ['$', ({ run }) => run.root],
]);

export const sandboxVariable =
  (name: string): Evaluate =>
  ({ run }) => {
    const { sandbox } = hostOf(run);
    const value = member(sandbox, name);
    if (value === undefined && !Object.hasOwn(sandbox, name))
      throw new Fault(
        `${quote(name)} is not defined`,
        'Write @. before a member, or put the variable into the sandbox.',
      );
    return value;
  };
