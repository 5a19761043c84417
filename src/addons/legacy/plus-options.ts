// The arguments of JSONPath(), checked and gathered in one object.
import { argumentError, unexpectedArgument } from '../../engine/errors/errors.js';
import { isObject } from '../../engine/model/data.js';
import type { JSONPathOptions } from './plus-types.js';

const RESULT_TYPES = ['value', 'path', 'pointer', 'parent', 'parentProperty', 'all'];

export function optionsIn(args: readonly unknown[]): JSONPathOptions {
  const startsWithPath = typeof args[0] === 'string' || Array.isArray(args[0]);
  const [first, path, json, callback, otherTypeCallback] = startsWithPath ? [{}, ...args] : args;
  const given = args.length > 1 ? (first ?? {}) : first;
  if (!isObject(given)) throw unexpectedArgument('options such as { path, json }', given);
  // As in jsonpath-plus, null or an empty string stands for an option that was left out.
  const options: Record<string, unknown> = {
    json,
    ...given,
    path: given.path ?? path,
    resultType: given.resultType || 'value',
    callback: given.callback || callback || undefined,
    otherTypeCallback: given.otherTypeCallback || otherTypeCallback || undefined,
  };
  if (!('json' in given) && args.length < 2) throw argumentError('JSONPath() needs the data, as { path, json }');
  if (![undefined, null, true, false, 'safe'].includes(options.eval as never)) {
    throw argumentError(
      'JSONPath() cannot evaluate a query as JavaScript, since whoever writes the query could then run any code. Leave out "eval", and add what filters lack with createEnvironment({ functions }).',
    );
  }
  if (options.autostart === false)
    throw argumentError('{ autostart: false } is not supported. Call JSONPath() each time: queries are cached.');
  if (!RESULT_TYPES.includes(options.resultType as string))
    throw unexpectedArgument(`resultType to be one of ${RESULT_TYPES.join(', ')}`, options.resultType);
  for (const name of ['callback', 'otherTypeCallback']) {
    if (options[name] && typeof options[name] !== 'function')
      throw unexpectedArgument(`${name} to be a function`, options[name]);
  }
  return options as unknown as JSONPathOptions;
}
