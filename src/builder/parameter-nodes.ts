// The nodes that stand for parameters in a template. Each has the kind of the node that it will become, so the parser
// checks the query's types as usual. Binding replaces them all, so none is ever in a path's `ast`.
import type { Expression, Literal, NameSelector, Segment, Selector, SliceSelector } from '../engine/syntax/ast.js';
import { assertNotRounded, checkedInteger, keySelector, literalOf, nameSelector } from '../engine/syntax/nodes.js';

export class KeyParameter implements NameSelector {
  readonly kind = 'name';
  readonly name = '';

  /** After a dot the value must be a name. Between brackets it may be an index. */
  constructor(
    readonly label: string,
    readonly mayBeIndex: boolean,
  ) {}
}

export class LiteralParameter implements Literal {
  readonly kind = 'literal';
  readonly value = null;

  constructor(readonly label: string) {}
}

/** A string is the label of a parameter. */
export type Bound = number | string | undefined;

export class SliceWithParameters implements SliceSelector {
  readonly kind = 'slice';
  readonly start = undefined;
  readonly end = undefined;
  readonly step = undefined;

  constructor(readonly bounds: readonly Bound[]) {}
}

/** Looks up a parameter's value, and gives what `convert` makes of it. `convert` throws for a value that does not fit. */
export type ParameterLookup = <Node>(label: string, convert: (value: unknown) => Node) => Node;

export const bindSegments = (segments: readonly Segment[], read: ParameterLookup): Segment[] =>
  segments.map(({ kind, selectors }) => ({
    kind,
    selectors: selectors.map((selector) => bindSelector(selector, read)),
  }));

function bindSelector(selector: Selector, read: ParameterLookup): Selector {
  switch (selector.kind) {
    case 'name':
      if (!(selector instanceof KeyParameter)) return selector;
      return read(selector.label, selector.mayBeIndex ? keySelector : nameSelector);
    case 'slice': {
      if (!(selector instanceof SliceWithParameters)) return selector;
      const [start, end, step] = selector.bounds.map((bound) =>
        typeof bound === 'string' ? read(bound, checkedInteger) : bound,
      );
      return { kind: 'slice', start, end, step };
    }
    case 'filter':
      return { kind: 'filter', condition: bindExpression(selector.condition, read) };
    case 'index':
    case 'wildcard':
    case 'extension':
      return selector;
  }
}

export function bindExpression(node: Expression, read: ParameterLookup): Expression {
  const bind = (inner: Expression) => bindExpression(inner, read);
  switch (node.kind) {
    case 'literal':
      return node instanceof LiteralParameter ? read(node.label, literalOf) : node;
    case 'query':
      return { kind: 'query', root: node.root, segments: bindSegments(node.segments, read) };
    case 'comparison':
      for (const side of [node.left, node.right])
        if (side instanceof LiteralParameter) read(side.label, (value) => assertNotRounded(node.operator, value));
      return { kind: 'comparison', operator: node.operator, left: bind(node.left), right: bind(node.right) };
    case 'not':
      return { kind: 'not', operand: bind(node.operand) };
    case 'call':
      return { kind: 'call', name: node.name, args: node.args.map(bind) };
    case 'and':
    case 'or':
      return { kind: node.kind, operands: node.operands.map(bind) };
  }
}
