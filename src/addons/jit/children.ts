// Code that goes through the children that one selector selects, with their keys. It costs the steps that it does in the
// default engine, and takes objects of any kind as that does.
import type { CompileContext } from '../../engine/evaluation/filter.js';
import { type ChildrenSelector, candidatesIn } from '../../engine/evaluation/selectors.js';
import type { Selector } from '../../engine/syntax/ast.js';
import { Conditions } from './conditions.js';
import type { Source } from './source.js';

/** Runs `body` with each selected child of `container` as `item`, and its name or index as `key`. */
export function eachSelectedChild(
  source: Source,
  context: CompileContext,
  [written, compiled]: readonly [Selector, ChildrenSelector],
  container: string,
  body: string,
): string {
  const test = written.kind === 'filter' ? new Conditions(source, context, true).test(written.condition) : 'true';
  // The child is read at two sites, since one that met both names and indices would be slow for both.
  return `{
    const { names, first, count, step } = ${source.constant(candidatesIn)}(${container}, ${source.constant(compiled)}, run);
    run.spend(count * ${source.constant(compiled.stepsPerChild)});
    for (let i = 0; i < count; i++) {
      const key = names ? names[i] : first + i * step;
      const item = names ? ${container}[key] : ${container}[key];
      if (item !== undefined && ${test}) { ${body} }
    }
  }`;
}
