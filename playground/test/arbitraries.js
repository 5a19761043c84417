import fc from 'fast-check';

export const seed = Number(process.env.SEED ?? 9535);

const AWKWARD = [...`'"\\\n\r\t\0\u2028\u202e\ufeff\`$@?()[] é😀`, '?(', '&&', '||', '*/', '//', 'item', '__proto__'];

export const awkwardText = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 });
export const names = fc.oneof(fc.constantFrom('a', 'b', 'root', 'length', 'type', '0'), awkwardText);

const spelt = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));
const joined = (part, separator, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));

const string = names.map((name) => JSON.stringify(name));
const index = fc.constantFrom('0', '1', '-1', '-2', '9007199254740991');
const bound = fc.oneof(fc.constant(''), index);
const number = fc.oneof(
  fc.constantFrom('-0', '1.50', '1e2', '1e-7', '1e20', '1e21', '1e400', '-1e400', '9007199254740993', '9'.repeat(300)),
  fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }).map(String),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);
const literal = fc.oneof(string, number, fc.constantFrom('true', 'false', 'null'));
const start = fc.constantFrom('@', '@', '$');
const singular = spelt`${start}${joined(spelt`[${fc.oneof(string, index)}]`, '', 0, 2)}`;
const operator = fc.constantFrom('==', '!=', '<', '<=', '>', '>=');
const finder = fc.constantFrom('match', 'search');

/** Valid queries. The types refuse some of those with mistakes on purpose, such as `@.a < true`. */
export const queries = ({ withMistakes }) =>
  fc.letrec((tie) => {
    const nesting = { maxDepth: 3, depthIdentifier: 'query' };
    const inner = spelt`${start}${joined(tie('segment'), '', 0, 2)}`;
    const anyValue = fc.oneof(singular, spelt`value(${inner})`);
    const amount = fc.oneof(anyValue, number, spelt`length(${anyValue})`, spelt`count(${inner})`);
    const text = fc.oneof(anyValue, string);
    const value = fc.oneof(amount, literal, spelt`length(${literal})`);
    const tests = withMistakes
      ? [spelt`${value} ${operator} ${value}`, spelt`${finder}(${value}, ${value})`]
      : [
          spelt`${fc.oneof(anyValue, spelt`count(${inner})`)} ${operator} ${amount}`,
          spelt`${fc.oneof(number, string)} ${operator} ${anyValue}`,
          spelt`${finder}(${text}, ${fc.oneof(anyValue, fc.constantFrom('"a.*"', '"\\\\."', '1'))})`,
        ];
    return {
      condition: fc.oneof(
        nesting,
        spelt`${singular} ${fc.constantFrom('==', '!=')} ${literal}`,
        inner,
        ...tests,
        spelt`!(${tie('condition')})`,
        spelt`(${joined(tie('condition'), ' && ', 2, 3)})`,
        joined(tie('condition'), ' || ', 2, 3),
      ),
      selector: fc.oneof(nesting, string, index, fc.constant('*'), spelt`${bound}:${bound}:${bound}`, {
        arbitrary: spelt`?${tie('condition')}`,
        weight: 4,
      }),
      segment: spelt`${fc.constantFrom('', '', '..')}[${fc.oneof(
        { arbitrary: tie('selector'), weight: 5 },
        joined(fc.oneof(string, index, tie('selector')), ',', 2, 3),
      )}]`,
      query: spelt`$${joined(tie('segment'), '', 1, 3)}`,
    };
  }).query;

export const { value: jsonValues } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(names, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(names, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));
