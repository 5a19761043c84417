import { Route } from '../../addons/stream/route.js';
import type { Test } from '../../engine/evaluation/filter.js';
import { parseExactly } from '../../engine/json/exact.js';
import { singularKeys } from '../../engine/syntax/nodes.js';
import { ByKeys } from './by-keys.js';
import { ByRoute } from './by-route.js';
import { byTargets } from './by-targets.js';
import { type Edit, targetsIn } from './edit.js';
import type { Verdict } from './verdict.js';

/** Gives the verdict on each top-level value, in the way that holds the least of it. */
export class Guide {
  private readonly route: Route;
  private readonly decide: (opener: string) => Verdict;

  constructor(
    readonly edit: Edit,
    private readonly where: Test | undefined,
  ) {
    this.route = new Route(edit.plan, 0);
    this.decide = this.chooseWay();
  }

  verdictOn(opener: string): Verdict {
    const { where } = this;
    if (!where) return this.decide(opener);
    return (text) => (where(parseExactly(text), this.route.run) ? this.decide(opener) : 'keep');
  }

  addSteps(steps: number): void {
    this.route.run.stepsLeft += steps;
  }

  private chooseWay(): (opener: string) => Verdict {
    const { edit, route } = this;
    const { kind, plan, createParents } = edit;
    const keys = singularKeys(plan.query);
    if (route.needsDocument) return () => (text, start) => byTargets(targetsIn(edit, parseExactly(text)), text, start);
    if (kind === 'delete' && keys?.length === 0 && this.where) return () => 'remove';
    const needsKeys = kind === 'insert' || createParents;
    const isRefused = keys?.length === 0 ? kind === 'delete' || kind === 'insert' : !keys && needsKeys;
    // The library refuses these whatever the data is, and has the words for it.
    if (isRefused) targetsIn(edit, null);
    if (keys && (needsKeys || kind === 'set')) return (opener) => new ByKeys(edit, keys).verdictAt(0, opener);
    const byRoute = new ByRoute(edit, route);
    return (opener) => byRoute.verdictAtRoot(opener);
  }
}
