// Turns pieces of SQL into what the caller gets: a text with its parameters, or the fragment of a template tag.
import { argumentError, unexpectedArgument } from '../../../engine/errors/errors.js';
import { type Database, refusal } from '../refusal.js';
import { COLUMN, HOLE, type Sql } from './sql.js';

export interface SqlDialect {
  readonly database: Database;
  /** What stands on both sides of an identifier. */
  readonly quote: string;
  readonly maxParameters: number;
  /** How the parameters of the user's own query are passed. */
  readonly ownParamsAdvice: string;
  /** Positions start at 1. */
  placeholder(position: number): string;
}

/** For the databases whose parameters have no numbers. */
export const QUESTION_MARKS = {
  ownParamsAdvice: 'Join the parameters of your query to the result, in the order of the text: [...own, ...params].',
  placeholder: () => '?',
};

/** None holds a blank. The names in our subqueries all do, so they cannot hide the user's column. */
const DOTTED_IDENTIFIERS = /^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*){0,2}$/u;

/** Bound as a value, or joined to a text, it would silently choose or sort nothing. */
class PrintedSql {
  constructor(readonly sql: string) {}

  toString(): never {
    throw argumentError('Printed SQL is no text or value', {
      advice: "Write its sql into the query, and bind its params if it has any. Or pass your query builder's tag.",
    });
  }

  toJSON(): never {
    return this.toString();
  }

  toBSON(): never {
    return this.toString();
  }
}

/** A row without a document is never chosen, just as `test(undefined)` is false. */
export function whereResult(
  condition: Sql,
  dialect: SqlDialect,
  column: unknown,
  tag: unknown,
  ownParams: readonly unknown[] = [],
): unknown {
  const { texts, values } = templateOf(`(${COLUMN} IS NOT NULL AND ${condition})`, dialect, column, tag);
  if (ownParams.length + values.length > dialect.maxParameters)
    throw refusal(
      `${dialect.database} takes at most ${dialect.maxParameters} parameters`,
      'Split the predicate, and run a query for each part',
    );
  if (tag !== undefined) return fragmentOf(tag, texts, values, dialect.ownParamsAdvice);
  const text = texts.map(
    (piece, position) => (position ? dialect.placeholder(ownParams.length + position) : '') + piece,
  );
  return Object.assign(new PrintedSql(text.join('')), { params: [...ownParams, ...values] });
}

/** The key binds nothing, since `CREATE INDEX` takes no parameters. */
export function keyResult(key: Sql, dialect: SqlDialect, column: unknown, tag: unknown): unknown {
  const { texts, values } = templateOf(key, dialect, column, tag);
  return tag === undefined ? new PrintedSql(texts.join('')) : fragmentOf(tag, texts, values);
}

function fragmentOf(tag: unknown, texts: string[], values: unknown[], advice?: string): unknown {
  const expected = 'a template tag that binds its values, such as the sql of Kysely or Drizzle';
  if (typeof tag !== 'function') throw unexpectedArgument(expected, tag, advice);
  const fragment: unknown = tag(Object.assign([...texts], { raw: texts }), ...values);
  if (typeof fragment === 'string') throw argumentError(`Expected ${expected}, but this one gives a string`);
  return fragment;
}

/** The texts and the values between them, as a template tag gets them. */
function templateOf(whole: Sql, { quote }: SqlDialect, column: unknown, tag: unknown) {
  const isBuildersColumn = tag !== undefined && typeof column === 'object' && column !== null;
  if (!isBuildersColumn && !(typeof column === 'string' && DOTTED_IDENTIFIERS.test(column)))
    throw unexpectedArgument(
      "a column, such as 'doc' or 'orders.doc'",
      column,
      "A name has only letters, digits and _, and no quotes. A query builder's own column needs that builder's tag too.",
    );
  const columnText = typeof column === 'string' && quote + column.replaceAll('.', `${quote}.${quote}`) + quote;
  const texts = [''];
  const values: unknown[] = [];
  for (const [position, piece] of whole.split(HOLE).entries()) {
    const text = position % 2 === 0 ? piece : piece === 'null' && columnText;
    if (text !== false) texts[texts.length - 1] += text;
    else {
      values.push(JSON.parse(piece) ?? column);
      texts.push('');
    }
  }
  return { texts, values };
}
