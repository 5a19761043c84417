import { cachePerOwner } from '../engine/budget/cache.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { isObject, member } from '../engine/model/data.js';
import type { Expression, Segment } from '../engine/syntax/ast.js';
import { readCondition } from '../engine/syntax/parser.js';
import { bindExpression, bindSegments, type ParameterLookup } from './parameter-nodes.js';
import { TemplateReader } from './template.js';

const PARAMETER = /\$[\p{L}\w]+/uy;
const CACHED_TEMPLATES = 1000;

/** By environment, since a text is checked against its functions and limits. */
const templatesOf = /* @__PURE__ */ cachePerOwner<readonly Segment[]>(CACHED_TEMPLATES);

class ParameterReader extends TemplateReader {
  protected takeLabel(): string | undefined {
    return this.take(PARAMETER)?.slice(1);
  }
}

/** The segments of a query whose `$name`s stand for the members of `params`. */
export function bindParameters(text: unknown, params: unknown, env: Engine): Segment[] {
  if (typeof text !== 'string') throw unexpectedArgument('a query string', text);
  const lookup = lookupIn(params);
  const templates = templatesOf(env);
  const template = templates.get(text) ?? templates.add(text, new ParameterReader(text, env).template());
  return bindSegments(template, lookup);
}

/** The same for a condition. */
export const bindCondition = (text: string, params: unknown, env: Engine): Expression =>
  bindExpression(readCondition(new ParameterReader(text, env)), lookupIn(params));

function lookupIn(params: unknown): ParameterLookup {
  if (!isObject(params)) throw unexpectedArgument('params to be an object', params);
  return (name, convert) => {
    const value = member(params, name);
    if (value === undefined)
      throw argumentError(`The parameter $${excerpt(name)} is missing from params`, {
        kind: 'parameter-missing',
        subject: name,
      });
    try {
      return convert(value);
    } catch (error) {
      throw argumentError(`${(error as Error).message} for the parameter $${excerpt(name)}`);
    }
  };
}
