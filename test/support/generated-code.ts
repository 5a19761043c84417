import { vi } from 'vitest';

/** The sources generated during an action, without their serial numbers. */
export function sourcesOf(action) {
  const sources = [];
  const construct = (target, args) => {
    sources.push(args.join().replace(/\/\/ \d+/, ''));
    return new target(...args);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  action();
  vi.unstubAllGlobals();
  return sources;
}
