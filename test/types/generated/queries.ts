// Makes valid queries for one value, as a string and as a chain, that combine features and find something.
import { nodes } from 'typed-jsonpath';

const literal = JSON.stringify;
const isContainer = (value) => typeof value === 'object' && value !== null;
const keysIn = (value) => (Array.isArray(value) ? [...value.keys()] : isContainer(value) ? Object.keys(value) : []);

/** A part of a query in both spellings. Each name is marked, so that one can be misspelt later. */
const part = (text, chain) => ({ text, chain });
const joined = (parts) => part(parts.map(({ text }) => text).join(''), parts.map(({ chain }) => chain).join(''));

export class QueryMaker {
  /** Each name in the query, and whether the types rule out a misspelling there. */
  names = [];

  constructor(reader, random, data, type) {
    Object.assign(this, { reader, random, root: { value: data, keys: [], types: reader.alternatives(type) } });
  }

  /** With the name at this position misspelt, if any. */
  spell = (source, misspelt) =>
    source.replace(/‹(\d+)›/g, (_, position) => this.names[position].name + (+position === misspelt ? 'Zq' : ''));

  /** The query, and whether its result must have a known type. */
  query() {
    let [at, query, isKnown] = [this.root, part('$', ''), true];
    for (let left = 1 + this.random.below(5); left && keysIn(at.value).length; left--) {
      const [step, types] = this.#step(at);
      query = joined([query, step]);
      isKnown &&= ![...at.types, ...types].some(this.reader.isBlank);
      const found = nodes(this.root.value, this.spell(query.text));
      if (!found.length) break;
      at = { ...this.random.pick(found), types };
    }
    return { ...query, isKnown };
  }

  #mark(name, types) {
    const isChecked = !this.reader.children(types, `${name}Zq`).length;
    return `‹${this.names.push({ name, isChecked }) - 1}›`;
  }

  #child(at, key) {
    const inner = { value: at.value[key], keys: [...at.keys, key], types: this.reader.children(at.types, key) };
    if (typeof key === 'number') return [part(`[${key}]`, `.index(${key})`), inner];
    const name = this.#mark(key, at.types);
    return [
      part(/^[a-z_]\w*$/i.test(key) && this.random.chance(80) ? `.${name}` : `['${name}']`, `.key('${name}')`),
      inner,
    ];
  }

  #step(at) {
    const { pick, below } = this.random;
    const key = pick(keysIn(at.value));
    const all = this.reader.children(at.types);
    const kind = below(10);
    const everywhere = kind === 0 && this.reader.descendants(at.types);
    if (everywhere) {
      const deep = pick(nodes(at.value, '$..*'));
      if (typeof deep.key === 'string' && this.random.chance(70)) {
        const name = this.#mark(deep.key, everywhere);
        return [part(`..['${name}']`, `.deepScan('${name}')`), this.reader.children(everywhere, deep.key)];
      }
      const types = this.reader.children(everywhere);
      return [
        joined([
          part('..', '.deepScan()'),
          this.#filter({ value: deep.value, keys: [...at.keys, ...deep.keys], types }, 0),
        ]),
        types,
      ];
    }
    if (kind < 5) return [this.#filter({ value: at.value[key], keys: [...at.keys, key], types: all }, 0), all];
    if (kind === 5) return [part('[*]', '.all()'), all];
    if (kind === 6 && typeof key === 'number')
      return [pick([part(`[${key}:]`, `.slice(${key})`), part('[-1]', '.last()')]), all];
    if (kind === 6) {
      const names = [key, pick(keysIn(at.value))].map((name) => `'${this.#mark(name, at.types)}'`);
      return [part(`[${names}]`, `.keys(${names})`), all];
    }
    const [step, { types }] = this.#child(at, key);
    return [step, types];
  }

  #filter(item, depth) {
    const { text, chain } = this.#condition(item, depth);
    return part(
      `[?${text}]`,
      this.random.chance(15) ? `.filter(${literal(text)})` : `.filter((item, root) => ${chain})`,
    );
  }

  /** A singular query along these keys. */
  #operand(start, from, keys) {
    let [operand, at] = [start, from];
    for (const key of keys) {
      const [step, inner] = this.#child(at, key);
      [operand, at] = [joined([operand, step]), inner];
    }
    return [operand, at];
  }

  #condition(item, depth) {
    const { pick, chance } = this.random;
    if (depth < 2 && chance(30)) {
      const [left, right] = [0, 1].map(() => this.#condition(item, depth + 1));
      const [operator, method] = pick([
        ['&&', 'and'],
        ['||', 'or'],
      ]);
      return part(`(${left.text} ${operator} ${right.text})`, `${left.chain}.${method}(${right.chain})`);
    }
    const places = nodes(item.value, '$..*').filter(({ keys }) => keys.length < 4);
    const [operand, at] = this.#operand(part('@', 'item'), item, places.length ? pick(places).keys : []);
    const test = this.#test(operand, at, depth);
    return chance(15) ? part(`!(${test.text})`, `${test.chain}.not()`) : test;
  }

  #test({ text, chain }, at, depth) {
    const { value } = at;
    const compared = (operator, method, other) =>
      part(`${text} ${operator} ${other.text}`, `${chain}.${method}(${other.chain})`);
    const constant = (given) => part(literal(given), literal(given));
    const sameFromRoot = () => this.#operand(part('$', 'root'), this.root, at.keys)[0];
    const tests = [
      () => part(text, `${chain}.exists()`),
      () => compared('!=', 'ne', constant(null)),
      () => compared('==', 'eq', sameFromRoot()),
    ];
    if (!isContainer(value)) {
      const equal = () => compared('==', 'eq', constant(value));
      tests.push(
        equal,
        equal,
        () => compared('!=', 'ne', constant(value)),
        () => part(`${literal(value)} == ${text}`, `${chain}.oneOf([${literal(value)}])`),
      );
    }
    if (typeof value === 'number' || typeof value === 'string')
      tests.push(
        () => compared('>=', 'gte', constant(value)),
        () => compared('<=', 'lte', sameFromRoot()),
      );
    if (typeof value === 'string') {
      tests.push(() => {
        const pattern = sameFromRoot();
        return part(`search(${text}, ${pattern.text})`, `${chain}.search(${pattern.chain})`);
      });
    }
    if (typeof value === 'string' || isContainer(value))
      tests.push(() => part(`length(${text}) >= 0`, `${chain}.length().gte(0)`));
    if (keysIn(value).length && depth < 2) {
      const nested = (isCounted) => () => {
        const key = this.random.pick(keysIn(value));
        const filter = this.#filter(
          { value: value[key], keys: [...at.keys, key], types: this.reader.children(at.types) },
          depth + 1,
        );
        const [inner, innerChain] = [text + filter.text, chain + filter.chain];
        return isCounted
          ? part(`count(${inner}) > 0`, `${innerChain}.count().gt(0)`)
          : part(inner, `${innerChain}.exists()`);
      };
      tests.push(nested(false), nested(true), nested(false));
    }
    return this.random.pick(tests)();
  }
}
