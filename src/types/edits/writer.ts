import type { AnySteps } from '../steps.js';
import type { AddsMember } from './adding.js';
import type { FitsAll, Places, WalkDeclared } from './places.js';

/**
 * What a `WritablePathTo` asks of a path: a function that takes what `set` may write there and leave the data's type
 * true. `Writer<Shop, ['budget']>` is `(value: number) => void`.
 */
export type Writer<Data, Steps> = Steps extends AnySteps
  ? number extends Steps['length']
    ? WritesNothing
    : true extends AddsMember<Data, Steps, false>
      ? WritesNothing
      : unknown extends WalkDeclared<Data, Steps>
        ? unknown extends Data
          ? (value: unknown) => void
          : WritesNothing
        : (value: FitsAll<Places<Data, Steps>>) => void
  : never;

/** For a path whose places are not known, or at which `set` would add a member that the type does not have. */
type WritesNothing = (value: never) => void;
