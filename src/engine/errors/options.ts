import { isObject, type Members } from '../model/data.js';
import { argumentError, unexpectedArgument } from './errors.js';
import { quote } from './excerpt.js';

/** An option that was ignored would leave the caller without the guard, the limit or the choice that it stands for. */
export function assertOptions(options: unknown, known: readonly string[], role = 'option'): asserts options is Members {
  if (!isObject(options)) throw unexpectedArgument(`${role}s such as { ${known[0]} }`, options);
  for (const name of Object.keys(options)) {
    if (known.includes(name) || options[name] === undefined) continue;
    throw argumentError(`Unknown ${role} ${quote(name)}. Here you can pass ${known.join(', ')}`, {
      advice: name === 'limits' ? 'Pass { env: createEnvironment({ limits }) }.' : undefined,
    });
  }
}

/** An option that is `true`, `false` or left out. */
export function checkedFlag(value: unknown, name: string): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw unexpectedArgument(`${name} to be true or false`, value);
}

/** The same for a function that has no other option. */
export function onlyFlagIn(options: unknown, name: string): boolean | undefined {
  if (options === undefined) return undefined;
  assertOptions(options, [name]);
  return checkedFlag(options[name], name);
}
