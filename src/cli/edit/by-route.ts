// Verdicts for an edit of whatever matches. It follows the query as a read does, and holds what a read would judge.
import { advance, isMatch, type Route, type Thread } from '../../addons/stream/route.js';
import type { Target } from '../../engine/edit/targets.js';
import type { CompiledSegment } from '../../engine/evaluation/selectors.js';
import { walk } from '../../engine/evaluation/walker.js';
import { parseExactly } from '../../engine/json/exact.js';
import { isObject, type Key } from '../../engine/model/data.js';
import { childLocation, type Location, rootLocation } from '../../engine/model/location.js';
import { keyOfSegment } from '../../engine/syntax/nodes.js';
import { byTargets } from './by-targets.js';
import { appendTarget, type Edit, notAnArray, standInFor } from './edit.js';
import { isContainerOpener, type Verdict } from './verdict.js';

export class ByRoute {
  /** What becomes of a match. An array that is appended to stays, and may have more matches inside it. */
  private readonly action: 'remove' | 'replace' | undefined;
  /** The member that is added to each object which the segments before the last one match. */
  private readonly name: string | undefined;
  private readonly parentSegments: readonly CompiledSegment[];

  constructor(
    private readonly edit: Edit,
    private readonly route: Route,
  ) {
    const last = edit.plan.query.segments.at(-1);
    const key = last && keyOfSegment(last);
    this.action = edit.kind === 'delete' ? 'remove' : edit.kind === 'set' ? 'replace' : undefined;
    this.name = edit.kind === 'set' && typeof key === 'string' ? key : undefined;
    this.parentSegments = route.segments.slice(0, -1);
  }

  verdictAtRoot(opener: string): Verdict {
    return this.verdictAt([this.route.start()], opener, undefined, undefined);
  }

  private verdictAt(all: readonly Thread[], opener: string, parent: Location | undefined, key?: Key): Verdict {
    const threads = !all.length || isContainerOpener(opener) ? all : all.filter(isMatch);
    if (!threads.length) return 'keep';
    if (this.action && threads.some((thread) => isMatch(thread) && !thread.test)) return this.action;
    const place = { value: standInFor(opener), parent, key };
    if (!threads.some((thread) => this.route.mustJudge(thread, opener))) return this.enter(threads, opener, place);
    return (text, start) => this.judge(threads, text, start, place);
  }

  private enter(threads: readonly Thread[], opener: string, place: Location): Verdict {
    const isAppendedTo = threads.some(isMatch);
    if (isAppendedTo && opener !== '[') throw notAnArray(this.edit.plan, place);
    const isParent = opener === '{' && threads.some(({ position }) => position === this.parentSegments.length);
    let lacking = isParent ? this.name : undefined;
    return {
      child: (key, childOpener) => {
        if (key === lacking) lacking = undefined;
        return this.verdictAt(advance(threads, key), childOpener, place, key);
      },
      addition: (length) => (isAppendedTo ? { key: length } : lacking === undefined ? undefined : { key: lacking }),
    };
  }

  private judge(threads: readonly Thread[], text: string, start: number, place: Location): Verdict {
    const { run, lastToJudge } = this.route;
    const value = parseExactly(text, run);
    const passed = threads.filter(({ test }) => !test || test(value, run));
    if (!passed.length) return 'keep';
    if (this.action && passed.some(isMatch)) return this.action;
    if (passed.every(({ position }) => position > lastToJudge)) return this.enter(passed, text[0] as string, place);
    const targets: Target[] = [];
    const at: { value: unknown; parent: Location | undefined; key: Key | undefined } = rootLocation(value);
    const segments = this.name === undefined ? this.route.segments : this.parentSegments;
    for (const { position } of passed) {
      const next = walk(segments, at, run, position);
      for (let found = next(); found; found = next()) {
        // A message needs the whole path. The targets do not, and would pay for its length.
        if (!this.action && !Array.isArray(found.value)) Object.assign(at, { parent: place.parent, key: place.key });
        const target = this.targetAt(found);
        if (target) run.hold(targets, target);
      }
    }
    return byTargets(targets, text, start);
  }

  private targetAt(found: Location): Target | undefined {
    const { action, name } = this;
    if (!action) return appendTarget(this.edit.plan, found);
    const at = name === undefined ? found : childLocation(found, name);
    if (at) return { action, at };
    return isObject(found.value) ? { action: 'add', at: { value: undefined, parent: found, key: name } } : undefined;
  }
}
