import { Run, type RunSettings } from '../../engine/budget/run.js';
import type { Key } from '../../engine/model/data.js';
import type { Location } from '../../engine/model/location.js';

/** The options of a call of `JSONPath()` that its query can see. That call is the query's host. */
export interface Host {
  readonly sandbox: object;
  /** They stand in for what the root does not have. */
  readonly parent: unknown;
  readonly parentProperty: Key | null;
  readonly ignoreEvalErrors: boolean;
  readonly isOther: (location: Location, run: Run) => unknown;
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

export const isHosted = (run: Run): run is HostedRun => run instanceof HostedRun;

export const hostOf = (run: Run): Host => (isHosted(run) ? run.host : NO_HOST);

export const parentOf = ({ parent }: Location, host: Host): unknown => (parent ? parent.value : host.parent);

export const propertyOf = ({ key }: Location, host: Host): Key | null => key ?? host.parentProperty;
