// `JSON.stringify` drops or changes what JSON cannot hold, refuses a bigint, and recurses. This does none of that.
import { limitError } from '../../engine/budget/limits.js';
import type { Run } from '../../engine/budget/run.js';
import { argumentError } from '../../engine/errors/errors.js';
import { describe, excerpt } from '../../engine/errors/excerpt.js';
import { builtInClass } from '../../engine/model/built-ins.js';
import { childKeys, isContainer, type Key, type Members } from '../../engine/model/data.js';
import { normalizedPath } from '../../engine/model/location.js';

interface OpenContainer {
  readonly container: Members;
  readonly keys: readonly Key[];
  done: number;
}

/** Compact JSON. `textOf` may give the text of any part. */
export function toJson(root: unknown, run: Run, textOf?: (value: unknown) => string | undefined): string {
  const open: OpenContainer[] = [];
  const ancestors = new Set<object>();
  const parts: string[] = [];

  const refusal = (what: string) => {
    const keys = open
      .map(({ keys, done }) => keys[done - 1] as Key)
      .map((key) => (typeof key === 'string' ? excerpt(key) : key));
    return argumentError(
      `JSON cannot hold ${what}${keys.length ? `, which the value has at ${excerpt(normalizedPath(keys))}` : ''}`,
    );
  };
  const write = (part: string) => {
    run.spend(1);
    run.spendOnText(part.length);
    parts.push(part);
  };
  const writeValue = (given: unknown) => {
    const value = isContainer(given) && typeof given.toJSON === 'function' ? given.toJSON() : given;
    if (value === null && given !== null) throw refusal(`${describe(given)} whose toJSON() gives null`);
    const text = textOf?.(value) ?? scalarText(value);
    if (text !== undefined) return write(text);
    if (!isContainer(value)) throw refusal(describe(value));
    const builtIn = Array.isArray(value) ? undefined : builtInClass(value);
    if (builtIn) throw refusal(`a built-in ${excerpt(builtIn)}`);
    if (ancestors.has(value)) throw refusal('a reference to an ancestor');
    if (open.length >= run.settings.limits.maxDepth) throw limitError('maxDepth', run.settings.limits);
    ancestors.add(value);
    open.push({ container: value, keys: childKeys(value), done: 0 });
    write(Array.isArray(value) ? '[' : '{');
  };

  let json = '';
  writeValue(root);
  for (let current = open.at(-1); current; current = open.at(-1)) {
    const { container, keys } = current;
    const key = keys[current.done];
    if (key === undefined) {
      write(Array.isArray(container) ? ']' : '}');
      ancestors.delete(container);
      open.pop();
      continue;
    }
    write((current.done++ ? ',' : '') + (typeof key === 'string' ? `${JSON.stringify(key)}:` : ''));
    writeValue(container[key]);
    // Joined as it goes, since a token takes many times more memory on its own.
    if (parts.length > 10_000) json += parts.splice(0).join('');
  }
  return json + parts.join('');
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    return Number.isFinite(value) ? `${value}` : undefined;
  }
  if (typeof value === 'string') return JSON.stringify(value);
  return value === null || typeof value === 'boolean' || typeof value === 'bigint' ? `${value}` : undefined;
}
