import { Run, type RunSettings } from '../../engine/budget/run.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedSegment } from '../../engine/model/location.js';

/** What a call of `JSONPath()` gives its query. */
export interface Host {
  readonly sandbox: object;
  /** They stand in for what the root does not have. */
  readonly parent: unknown;
  readonly parentProperty: Key | null;
  readonly ignoreEvalErrors: boolean;
  readonly isOther: (location: Location) => unknown;
}

/** In an environment, as in the standard, no data makes a filter fail: it just does not match. */
const NO_HOST: Host = { sandbox: {}, parent: null, parentProperty: null, ignoreEvalErrors: true, isOther: () => false };

export class HostedRun extends Run {
  constructor(
    root: unknown,
    settings: RunSettings,
    readonly host: Host,
  ) {
    super(root, settings);
  }
}

export const hostOf = (run: Run): Host => (run instanceof HostedRun ? run.host : NO_HOST);

export const parentOf = ({ parent }: Location, host: Host): unknown => (parent ? parent.value : host.parent);

export const propertyOf = ({ key }: Location, host: Host): Key | null => key ?? host.parentProperty;

/** A Normalized Path, except that a name of digits has no quotes. */
export const spellPath = (keys: readonly Key[]): string =>
  `$${keys.map((key) => (/^\d+$/.test(`${key}`) ? `[${key}]` : normalizedSegment(key))).join('')}`;

export const pathOf = (location: Location): string => spellPath(keysOf(location));
