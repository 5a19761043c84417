// Rows of mixed types, with predicates that are each made to fit one of them, so that most split the rows.
import fc from 'fast-check';
import { nodes, where } from 'typed-jsonpath';
import { iRegexps } from './patterns.js';
import { ODD_NAMES, STRINGS } from './printed-cases.js';
import { createRandom } from './random.js';

/** A check makes an index for each of these. */
export const COMMON_NAMES = ['a', 'A', 'b', 'value', "é?'"];

const LONG = 'é'.repeat(249);
const TEXTS = [
  ...STRINGS,
  ...[
    'A',
    'a ',
    'abc',
    'e\u0301',
    'ß',
    'K',
    'null',
    '[1]',
    '{"a":1}',
    '"a"',
    '$a',
    '*',
    '%',
    '\u0001',
    '\ud7ff',
    '\u{10ffff}',
  ],
  ...[`${LONG}a`, `${LONG}aa`, `${LONG}aab`, `${LONG}aac`, `${LONG}a😀`],
  ...['2024-01-31T00:00:00.000Z', '2024-03-01T12:30:00.500Z', '0001-01-01T00:00:00.000Z', '2024-02', '2024-01-31'],
  ...['0123456789abcdef01234567', 'a123456789abcdef01234567', '01234567-89ab-4def-8123-456789abcdef'],
];
const NUMBERS = [0, 1, 1, 2, 2, 3, -1, 1.5, 0.1, 0.30000000000000004, 1e-7, 2 ** 31, 2 ** 53 - 1, -(2 ** 53 - 1)];
const TAGS = ['a', 'A', 'a ', '', '1', 'é', 1, 2];
const ORDERS = ['lt', 'lte', 'gt', 'gte'];
const COMPARISONS = ['eq', 'eq', 'ne', ...ORDERS];

const isContainer = (value) => typeof value === 'object' && value !== null;
const isLiteral = (value) =>
  typeof value === 'string' ? !/[\0\p{Cs}]/u.test(value) : !isContainer(value) && Math.abs(value) < 2 ** 53;

/** `extraValues` are those that only some systems can store. With `onlyObjects`, each row is one. */
export function createPredicateCases({ extraValues = [], onlyObjects = false }) {
  const { below, pick, chance } = createRandom();
  const patterns = fc.sample(iRegexps, 500).filter((pattern) => !/\\p/i.test(pattern));
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const name = () => pick(chance(88) ? COMMON_NAMES : [...ODD_NAMES, 'a-b', '$x']);
  const literal = () => pick(pick([TEXTS, TEXTS, NUMBERS, NUMBERS, [true, false, null]]));

  function value(depth) {
    if (!depth || chance(45)) return chance(12) ? pick([[], {}, 1e21, ...extraValues]) : literal();
    if (chance(50)) return several(3, () => value(depth - 1));
    const members = several(3, () => [name(), value(depth - 1)]);
    return Object.fromEntries(members);
  }

  /** An equal value whose members are in another order. */
  const reordered = (given) => {
    if (!isContainer(given)) return given;
    if (Array.isArray(given)) return given.map(reordered);
    return Object.fromEntries(
      Object.entries(given)
        .map(([key, child]) => [key, reordered(child)])
        .reverse(),
    );
  };

  function row() {
    if (!onlyObjects && chance(8)) return value(2);
    const members = several(6, () => [name(), value(2)]);
    if (chance(40)) members.push([name(), reordered(members[0][1])]);
    // A multi-valued index of MySQL takes only such plain lists.
    if (chance(50)) members.push(['tags', several(3, () => pick(TAGS))]);
    if (chance(50)) members.push(['lines', several(3, () => ({ sku: pick(TAGS), a: value(1) }))]);
    return Object.fromEntries(members);
  }

  function keyIn(parent) {
    const keys = isContainer(parent) && chance(92) ? Object.keys(parent) : [];
    if (!keys.length) return chance(60) ? name() : pick([0, -1, 1, -2, 2 ** 32]);
    return Array.isArray(parent) ? below(keys.length) - (chance(35) ? keys.length : 0) : pick(keys);
  }

  /** A start is an operand with the value that it has in the row to fit. This gives one that lies in a start. */
  function placeIn([item, root], isWanted = (found) => !isContainer(found)) {
    const [start, top] = chance(15) ? root : item;
    const places = [[[], top], ...nodes(top, '$..*').map(({ keys, value }) => [keys, value])];
    const wanted = places.filter(([, found]) => isWanted(found));
    // The nearer of two is more often in the other rows too.
    const [keys, found] = [0, 1]
      .map(() => pick(wanted.length ? wanted : places))
      .sort(([a], [b]) => a.length - b.length)[0];
    const stepDown = (operand, key) =>
      typeof key === 'string' ? operand.key(key) : operand.index(chance(25) ? -1 - below(2) : key);
    return [[...keys, ...(chance(7) ? [keyIn(found)] : [])].reduce(stepDown, start), found];
  }

  const near = (found) => (isLiteral(found) && chance(80) ? found : literal());
  const childIn = (found) => (isContainer(found) ? pick([...Object.values(found), literal()].slice(0, 3)) : literal());

  /** An operand that may have several values. */
  function matchesIn(starts, depth) {
    let [operand, found] = placeIn(starts, isContainer);
    for (let count = chance(75) ? 1 : 2; count; count--) {
      const child = childIn(found);
      const keys = several(3, () => keyIn(found));
      const filtered = () => operand.filter(nested(starts, child, depth));
      const steps = [
        () => operand.all(),
        () => operand.slice(),
        filtered,
        filtered,
        () =>
          keys.every(Number.isInteger)
            ? operand.indices(...keys, 0)
            : operand.keys(...new Set([...keys.map(String), 'b'])),
      ];
      const rareSteps = [() => operand.deepScan(name()), () => operand.deepScan().all(), () => operand.slice(1)];
      [operand, found] = [pick(chance(15) ? rareSteps : steps)(), child];
    }
    return isContainer(found) && chance(50) ? operand.key(String(keyIn(found))) : operand;
  }

  const nested =
    ([, [, document]], element, depth) =>
    (item, root) =>
      condition(
        [
          [item, element],
          [root, document],
        ],
        depth - 1,
      );

  function textTest(starts) {
    const [operand, found] = placeIn(starts, (one) => typeof one === 'string');
    const characters = [...(typeof found === 'string' && isLiteral(found) ? found : pick(TEXTS))].slice(-5);
    const cut = below(characters.length + 1);
    const [start, end] = [characters.slice(0, cut).join(''), characters.slice(cut).join('')];
    const options = { ignoreCase: chance(40) };
    return pick([
      () => operand.startsWith(start, options),
      () => operand.endsWith(end, options),
      () => operand.contains(end.toUpperCase(), options),
      () =>
        operand[pick(['match', 'search'])](
          chance(50) ? pick(patterns) : pick([/^\d{4}-/, /a$|^b/i, /\W/, /^[^a]{2}$/u]),
        ),
    ])();
  }

  function quantityIn(starts, depth) {
    if (chance(55)) return placeIn(starts, (one) => isContainer(one) || typeof one === 'string')[0].length();
    if (chance(15)) return placeIn(starts)[0].count();
    return matchesIn(starts, depth)[chance(90) ? 'count' : 'value']();
  }

  function condition(starts, depth) {
    const inner = () => condition(starts, depth - 1);
    if (depth > 0 && chance(35))
      return pick([() => inner().not(), () => inner().or(inner()), () => inner().and(inner())])();
    const onPlace = (make, isWanted?) => () => make(...placeIn(starts, isWanted));
    const side = () => (chance(80) || depth < 0 ? placeIn(starts, () => chance(70))[0] : quantityIn(starts, depth));
    const flat = [
      onPlace((operand) => operand.exists()),
      onPlace((operand, found) => operand[pick(COMPARISONS)](near(found))),
      onPlace((operand, found) => operand[pick(COMPARISONS)](near(found))),
      onPlace((operand, found) =>
        operand.oneOf([near(found), ...several(pick([3, 3, 120]), literal)].slice(below(9) ? 0 : 200)),
      ),
      onPlace((operand, found) => operand.gte(near(found)).and(operand[pick(ORDERS)](literal()))),
      onPlace(
        (operand) => operand.isEmpty(),
        () => chance(70),
      ),
      onPlace((operand, found) => operand.includes(near(childIn(found))), Array.isArray),
      () => textTest(starts),
      () => textTest(starts),
      () => side()[pick(COMPARISONS)](side()),
    ];
    const looping = [
      onPlace((operand, found) => operand.some(nested(starts, childIn(found), depth)), Array.isArray),
      onPlace((operand, found) => operand.some(nested(starts, childIn(found), depth)), Array.isArray),
      onPlace((operand, found) => operand.every(nested(starts, childIn(found), depth)), Array.isArray),
      () => matchesIn(starts, depth).exists(),
      () => quantityIn(starts, depth)[pick(COMPARISONS)](chance(90) ? below(4) : literal()),
    ];
    return pick(depth > 0 ? [...flat, ...looping] : flat)();
  }

  const predicateFor = (document) =>
    where((operand) =>
      condition(
        [0, 1].map(() => [operand, document]),
        3,
      ),
    );

  return {
    rows: (count) => Array.from({ length: count }, row),
    /** One more try makes a predicate that holds for all the rows or for none rarer, without ruling it out. */
    predicateOver(rows) {
      const first = predicateFor(pick(rows));
      return new Set(rows.map(first.test)).size > 1 ? first : predicateFor(pick(rows));
    },
  };
}
