// MySQL's paths. To an index or a range there, a value that is no array is an array of that one value.
import { sliceRange } from '../../engine/model/slice.js';
import type { Query, Segment, Selector } from '../../engine/syntax/ast.js';
import { dialectRefusal, refusal } from './refusal.js';
import { printIndex, printRange } from './subscripts.js';

export function printForMysql({ segments }: Query, assumesArrays: boolean): string {
  if (segments.filter(({ kind }) => kind === 'descendant').length > 1)
    throw refusal('MySQL drops the repeated matches of a second deep scan (..)', 'Keep only one in the path');
  return `$${segments.map((segment) => printSegment(segment, assumesArrays)).join('')}`;
}

function printSegment({ kind, selectors }: Segment, assumesArrays: boolean): string {
  const [selector, second] = selectors as [Selector, Selector?];
  if (second) throw refusal('MySQL has no list of selectors', 'Give JSON_EXTRACT one path for each');
  const { text, needsArray } = printSelector(selector);
  if (needsArray && kind === 'descendant')
    throw refusal(
      'MySQL does not tell arrays from other values for [*], or for the first or last element, and .. meets both',
      'Name the arrays, as in $..items[0], and pass { assumeArrays: true }',
    );
  if (needsArray && !assumesArrays)
    throw refusal(
      selector.kind === 'wildcard'
        ? 'MySQL has no wildcard for both arrays and objects'
        : 'MySQL takes a value that is no array for an array of one, so it would select that value as an element',
      'If each index, slice and wildcard meets an array or nothing, pass { assumeArrays: true }. For the members of an object, select the object',
    );
  return (kind === 'descendant' ? '**' : '') + text;
}

/** `needsArray` says that the text is right only where it meets an array. */
function printSelector(selector: Selector): { text: string; needsArray: boolean } {
  switch (selector.kind) {
    case 'name':
      return { text: `.${JSON.stringify(selector.name)}`, needsArray: false };
    case 'index':
      return { text: `[${printIndex(selector.index)}]`, needsArray: selector.index === 0 || selector.index === -1 };
    case 'slice': {
      const range = printRange(selector);
      if (!range) throw refusal('MySQL has no slice with a step other than 1 or -1', 'Print one path for each index');
      return { text: `[${range}]`, needsArray: sliceRange(selector, 1).count > 0 };
    }
    case 'wildcard':
      return { text: '[*]', needsArray: true };
    case 'filter':
      throw refusal('MySQL has no filters in a path', 'Print the path of the field, and test it in WHERE');
    case 'extension':
      throw dialectRefusal();
  }
}
