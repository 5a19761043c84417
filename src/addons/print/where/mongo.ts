// The tests in MongoDB, as an aggregation expression. A plain query would look inside arrays unasked, take null for a
// missing member, and read a dot in a name as a step.
//
// 1. A value is read as `JSON.stringify` shows it, so a date or an id is its text. Where the server cannot give that JSON,
//    the query fails.
// 2. Each step asks for its parent's type first. Names and values stand in `$literal`, where `$` means nothing.
// 3. A loop is a `$map` that counts the matches.
// 4. A collation would change every comparison of strings, so under one the query fails.
// 5. No index serves an expression. Before it stands a plain query that one does serve (mongo-prefilter.ts).
import { compareStrings } from '../../../engine/evaluation/compare.js';
import type { Key } from '../../../engine/model/data.js';
import { PERL_REGEX } from '../pattern.js';
import { refusal } from '../refusal.js';
import { printBranches } from './branches.js';
import { type BsonClasses, OPERATORS, prefilterOf } from './mongo-prefilter.js';
import { onlyMatchRefusal, sliceRefusal } from './refusals.js';
import {
  type Among,
  type Item,
  isName,
  type Loop,
  type Loops,
  type Place,
  type Quantity,
  ROW,
  type Test,
} from './tests.js';

type MongoExpression = string | number | boolean | null | object;

/** Makes an expression from the names of variables. */
type Body = (...variables: string[]) => MongoExpression;

const MAX_SCANNED_LIST = 32;

export function mongoFilterOf(test: Test, bson: BsonClasses): { $and: object[] } {
  // mongoose casts the operators that it knows, and drops the names that its schema lacks. It enters no `$let` and no `Map`.
  const exact = { $expr: { $let: { vars: { [nameOf(ROW)]: '$$ROOT' }, in: { $and: [noCollation(), holds(test)] } } } };
  const prefilter = prefilterOf(test, bson);
  return { $and: prefilter ? [new Map(Object.entries(prefilter)), exact] : [exact] };
}

/** Every collation takes these two spellings of é for equal. */
const noCollation = (): MongoExpression => ({
  $toInt: { $cond: [{ $eq: ['\u00e9', 'e\u0301'] }, 'This filter needs the simple collation', '1'] },
});

function holds(test: Test): MongoExpression {
  switch (test.kind) {
    case 'all':
      return { $and: test.tests.map(holds) };
    case 'any':
      return { $or: test.tests.map(holds) };
    case 'not':
      return { $not: [holds(test.test)] };
    case 'exists':
      return exists(storedAt(test.place));
    case 'is':
      return { $eq: [valueAt(test.place), test.value] };
    case 'among':
      return using([valueAt(test.place)], (value) => isAmong(value, test.values.toSorted(compareValues)));
    case 'order':
      return bothPass(typeof test.value === 'string' ? isString : isNumber, OPERATORS[test.operator], [
        valueAt(test.place),
        { $literal: test.value },
      ]);
    case 'pattern': {
      // `$regex` would take a match that it gave up on for no match.
      const regex = { $literal: printBranches(test.branches, PERL_REGEX) };
      return using([valueAt(test.place)], (input) => ({
        $cond: [isString(input), { $regexMatch: { input, regex } }, false],
      }));
    }
    case 'some':
      return { $gt: [countOf(test.loops), 0] };
    case 'numbers':
      return bothPass(isNumber, OPERATORS[test.operator], [quantity(test.left), quantity(test.right)]);
    case 'before':
      return bothPass(isString, '$lt', [valueAt(test.left), valueAt(test.right)]);
    case 'same':
      // In two containers, `$eq` would mind the order of members, and tell a date from its text.
      return using([valueAt(test.left), valueAt(test.right)], (left, right) => ({
        $cond: [
          { $and: [hasType(left, 'array', 'object'), { $eq: [{ $type: left }, { $type: right }] }] },
          failure('This filter cannot compare two of the type', left),
          { $eq: [left, right] },
        ],
      }));
    case 'withOnlyMatch':
      throw onlyMatchRefusal('MongoDB');
  }
}

/** `$in` reads its whole list for each row, so a long one is halved first. */
function isAmong(value: string, sorted: Among['values']): MongoExpression {
  if (sorted.length <= MAX_SCANNED_LIST) return { $in: [value, { $literal: sorted }] };
  const half = sorted.length >> 1;
  const isLow = { $lt: [value, { $literal: sorted[half] }] };
  return { $cond: [isLow, isAmong(value, sorted.slice(0, half)), isAmong(value, sorted.slice(half))] };
}

/** The server's order, for two values of one type. */
const compareValues = (one: string | number, other: string | number): number =>
  typeof one === 'string' ? compareStrings(one, `${other}`) : one - Number(other);

const bothPass = (isOfType: Body, operator: string, sides: MongoExpression[]): MongoExpression =>
  using(sides, (left, right) => ({ $and: [isOfType(left), isOfType(right), { [operator]: [left, right] }] }));

function quantity(given: Quantity): MongoExpression {
  switch (given.kind) {
    case 'number':
      return given.value;
    case 'member':
      return valueAt(given.place);
    case 'presence':
      return { $cond: [exists(storedAt(given.place)), 1, 0] };
    case 'count':
      return countOf(given.loops);
    case 'length':
      return using([valueAt(given.place)], (value) =>
        choice(
          null,
          [isString(value), { $strLenCP: value }],
          [hasType(value, 'array', 'object'), { $size: childrenOf(value) }],
        ),
      );
  }
}

const countOf = (loops: Loops): MongoExpression =>
  loops.reduceRight<MongoExpression>(
    (inner, loop) => ({
      $sum: { $map: { input: itemsOf(loop), as: nameOf(loop.item), in: { $cond: [holds(loop.test), inner, 0] } } },
    }),
    1,
  );

function itemsOf({ parent, selection }: Loop): MongoExpression {
  switch (selection.kind) {
    case 'elements':
      return using([storedAt(parent)], (value) => ({ $cond: [hasType(value, 'array'), value, []] }));
    case 'children':
      return using([valueAt(parent)], childrenOf);
    case 'keys': {
      // In an array that an expression makes, a missing value would become null.
      const ifThere: Body = (child) => ({ $cond: [exists(child), [child], []] });
      return using([valueAt(parent)], (value) => ({
        $concatArrays: selection.keys.map((key) => using([childOf(value, key)], ifThere)),
      }));
    }
    case 'tree':
      throw refusal('MongoDB has no deep scan (..)', 'Name each place, and join the tests with or()');
    case 'slices':
      throw sliceRefusal('MongoDB');
  }
}

const childrenOf: Body = (value) =>
  choice(
    [],
    [hasType(value, 'array'), value],
    [hasType(value, 'object'), { $map: { input: { $objectToArray: value }, in: '$$this.v' } }],
  );

const childOf = (parent: string, key: Key): MongoExpression => ({
  $cond: isName(key)
    ? [hasType(parent, 'object'), { $getField: { field: { $literal: key }, input: parent } }, '$$REMOVE']
    : [hasType(parent, 'array'), { $arrayElemAt: [parent, key] }, '$$REMOVE'],
});

/** A parent is read as JSON too, since that of a Decimal128 or a large Long has members. The row is always an object. */
function storedAt({ item, keys }: Place): MongoExpression {
  return keys.reduce<MongoExpression>(
    (parent, key, position) =>
      using([position || item !== ROW ? asJson(parent) : parent], (value) => childOf(value, key)),
    `$$${nameOf(item)}`,
  );
}

const valueAt = (place: Place): MongoExpression => asJson(storedAt(place));

const asJson = (stored: MongoExpression): MongoExpression => ({ $let: { vars: { stored }, in: JSON_OF_STORED } });

function jsonOf(value: string): MongoExpression {
  const text = { $toString: value };
  const isWithin = (most: number) => ({ $and: [{ $gte: [value, -most] }, { $lte: [value, most] }] });
  // Other binary data gives base64, which has no hyphen.
  const isUuid = { $cond: [hasType(value, 'binData'), { $eq: [{ $indexOfBytes: [text, '-'] }, 8] }, false] };
  return choice(
    failure('This filter cannot read a value of the type', value),
    [hasType(value, 'string', 'int', 'bool', 'null', 'missing', 'array', 'object'), value],
    [hasType(value, 'double'), { $cond: [isWithin(Number.MAX_VALUE), value, null] }],
    [{ $or: [hasType(value, 'date', 'objectId'), isUuid] }, text],
    [{ $and: [hasType(value, 'long'), isWithin(2 ** 53)] }, value],
  );
}

/** Gives each value a variable, so that it is printed and worked out once. */
function using(values: readonly MongoExpression[], body: Body): MongoExpression {
  if (values.every((value) => typeof value === 'string')) return body(...values);
  const vars = Object.fromEntries(values.map((value, position) => [`value${position}`, value]));
  return { $let: { vars, in: body(...Object.keys(vars).map((name) => `$$${name}`)) } };
}

const choice = (otherwise: MongoExpression, ...cases: [MongoExpression, MongoExpression][]): MongoExpression => ({
  $switch: { branches: cases.map(([condition, then]) => ({ case: condition, then })), default: otherwise },
});

/** There is no operator that fails. The type keeps the server from running this one before it is reached. */
const failure = (message: string, value: string): MongoExpression => ({
  $toInt: { $concat: [`${message} `, { $type: value }] },
});

const hasType = (value: MongoExpression, ...types: string[]): MongoExpression => ({ $in: [{ $type: value }, types] });

const exists = (value: MongoExpression): MongoExpression => ({ $not: [hasType(value, 'missing')] });

const isString: Body = (value) => hasType(value, 'string');

const isNumber: Body = (value) => ({ $isNumber: value });

const nameOf = (item: Item): string => `item${item}`;

/** Every step holds this one object. With a copy for each, the longest predicate would not fit the heap of checks/hostile. */
const JSON_OF_STORED = /* @__PURE__ */ jsonOf('$$stored');
