import { BoundedCache } from '../engine/budget/cache.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { isObject, member } from '../engine/model/data.js';
import type { Segment } from '../engine/syntax/ast.js';
import { type Template, TemplateReader } from './template.js';

const PARAMETER = /\$[\p{L}\w]+/uy;
const CACHED_TEMPLATES = 1000;

/** Each with the environment whose functions and limits it was checked against. */
const templates = /* @__PURE__ */ new BoundedCache<[Engine, Template]>(CACHED_TEMPLATES);

class ParameterReader extends TemplateReader {
  protected takeHole(): string | undefined {
    return this.take(PARAMETER)?.slice(1);
  }
}

/** The segments of a query whose `$name`s stand for the members of `params`. */
export function bindParameters(text: unknown, params: unknown, env: Engine): Segment[] {
  if (typeof text !== 'string') throw unexpectedArgument('a query string', text);
  if (!isObject(params)) throw unexpectedArgument('params to be an object', params);
  const known = templates.get(text);
  const [, template] =
    known?.[0] === env ? known : templates.add(text, [env, new ParameterReader(text, env).template()]);
  return template((name, make) => {
    const value = member(params, name);
    if (value === undefined)
      throw argumentError(`The parameter $${excerpt(name)} is missing from params`, {
        kind: 'parameter-missing',
        subject: name,
      });
    try {
      return make(value);
    } catch (error) {
      throw argumentError(`${(error as Error).message} for the parameter $${excerpt(name)}`);
    }
  });
}
