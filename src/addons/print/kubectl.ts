// kubectl's templates. Only spellings are used that either give the same values or make kubectl fail.
import type { Comparison, Expression, Query, Selector } from '../../engine/syntax/ast.js';
import { unicodeEscape } from '../../engine/syntax/escape.js';
import { keyOfSegment, MIRRORED } from '../../engine/syntax/nodes.js';
import { assertStandardFunction, dialectRefusal, refusal } from './refusal.js';

const RUN_HERE = 'Take -o json, and run the query on that';

export function printForKubectl({ segments }: Query): string {
  const firstBranching = segments.findIndex((segment) => keyOfSegment(segment) === undefined);
  const steps = segments.map(({ kind, selectors }, position) => {
    const [selector, second] = selectors as [Selector, Selector?];
    if (second) throw refusal('kubectl has no list of selectors that skips what is missing', 'Print one path for each');
    const text = printSelector(selector, position > firstBranching);
    if (kind === 'child') return text;
    if (selector.kind !== 'name') throw refusal('kubectl has only names after a deep scan (..)', RUN_HERE);
    return /^\.\w/.test(text) ? `.${text}` : `..${text}`;
  });
  return `{${steps.join('') || '@'}}`;
}

function printSelector(selector: Selector, hasSeveralInputs: boolean): string {
  switch (selector.kind) {
    case 'name':
      return printName(selector.name);
    case 'index':
      return `[${selector.index}]`;
    case 'wildcard':
      // `[*]` stops at the first empty array, and `.*` gives the bytes of a string.
      return hasSeveralInputs ? '[?(@)]' : '[*]';
    case 'filter':
      return `[?(${printCondition(selector.condition)})]`;
    case 'slice':
      throw refusal('kubectl has no slice that goes on after an empty result', RUN_HERE);
    case 'extension':
      throw dialectRefusal();
  }
}

/** Between brackets and quotes, kubectl would still read the dots of a name. */
function printName(name: string): string {
  if (/[\\\0\p{Cs}]/u.test(name)) throw refusal('kubectl has no spelling of a backslash or NUL in a name', RUN_HERE);
  if (!name) return "['']";
  return name === '*' ? '.\\*' : `.${name.replace(/[ \t\r\n.,[\]$@{}]/g, '\\$&')}`;
}

function printCondition(condition: Expression): string {
  switch (condition.kind) {
    case 'query':
    case 'literal':
      return printMember(condition);
    case 'comparison':
      return printComparison(condition);
    case 'call':
      assertStandardFunction(condition);
      throw refusal('kubectl has no functions or patterns', RUN_HERE);
    case 'and':
    case 'or':
    case 'not':
      throw refusal('kubectl has no &&, || or ! in a filter, and so no oneOf() or includes()', RUN_HERE);
  }
}

function printComparison({ operator, left, right }: Comparison): string {
  const [member, sign, literal] = left.kind === 'literal' ? [right, MIRRORED[operator], left] : [left, operator, right];
  const subject = printMember(member);
  if (literal.kind !== 'literal') throw refusal('kubectl compares a member only with a value', RUN_HERE);
  if (sign === '!=') throw refusal('kubectl has no != that keeps the items that lack the member', RUN_HERE);
  const { value } = literal;
  // kubectl finds the end of a filter before it reads any escape, so even a quote is written by its code.
  if (typeof value === 'string') return `${subject}${sign}"${value.replace(/["'\\\p{Cc}]/gu, unicodeEscape)}"`;
  if (value === null) throw refusal('kubectl has no null in a filter', RUN_HERE);
  if (typeof value === 'boolean' && sign !== '==') throw refusal('kubectl has no order of booleans', 'Write ==');
  if (typeof value === 'number' && (Math.abs(value) >= 2 ** 53 || `${value}`.includes('e')))
    throw refusal('kubectl has no exponents, and does not round numbers of 2^53 or more', RUN_HERE);
  return `${subject}${sign}${value}`;
}

function printMember(member: Expression): string {
  if (member.kind === 'call') return printCondition(member);
  const names = member.kind === 'query' && member.root === '@' ? member.segments.map(keyOfSegment) : [undefined];
  const steps = names.map((name) => {
    if (typeof name !== 'string') throw refusal("kubectl's filters read only @ and the names below it", RUN_HERE);
    if (/^$|[!<>=)'"\n]/.test(name))
      throw refusal(`kubectl's filters have no name that is empty, or holds ! < > = ) ' " or a line end`, RUN_HERE);
    return printName(name);
  });
  return `@${steps.join('')}`;
}
