// SQLite's paths, which are all singular.
import type { Query, Segment, Selector } from '../../engine/syntax/ast.js';
import { dialectRefusal, refusal } from './refusal.js';
import { clamped } from './subscripts.js';

export const printForSqlite = ({ segments }: Query): string => `$${segments.map(printSegment).join('')}`;

function printSegment({ kind, selectors }: Segment): string {
  const [selector, second] = selectors as [Selector, Selector?];
  if (kind === 'descendant') throw refusal('SQLite has no .. in a path', 'Use json_tree');
  if (second) throw refusal('SQLite has no list of selectors', 'Give json_extract one path for each');
  switch (selector.kind) {
    case 'name':
      // Before 3.45, an escaped quote silently finds nothing.
      if (/["\0]/.test(selector.name))
        throw refusal(
          'SQLite has no spelling of " or NUL in a name that each version reads',
          'Test the key of json_each',
        );
      return `.${JSON.stringify(selector.name)}`;
    case 'index':
      return `[${selector.index < 0 ? '#' : ''}${clamped(selector.index)}]`;
    case 'slice':
    case 'wildcard':
    case 'filter':
      throw refusal(`SQLite has no ${selector.kind} in a path`, 'Print the path of the array, and use json_each');
    case 'extension':
      throw dialectRefusal();
  }
}
