import { JsonPath, where } from 'typed-jsonpath';
import { expect, test } from 'vitest';

const VALUES = {
  string: ['', ' ', '10', '9', 'A', 'B', 'a', 'a\t', 'a ', 'e\u0301', 'z', 'é', '\uffff', '😀'],
  number: [-(2 ** 53 - 1), -1.5, 0, 1e-7, 0.1, 9, 10, 2 ** 31, 1e21],
};

/** `keyOf(path, column, type)` prints a key, and `query(sql)` gives rows. */
export function testSorting(system, query, keyOf) {
  test.each(Object.entries(VALUES))('a key sorts each %s as lt does', async (type, sorted) => {
    const isLess = where('$[0] < $[1]').test;
    expect(sorted.slice(1).every((value, position) => isLess([sorted[position], value]))).toBe(true);
    const rows = sorted.toReversed().map((value) => ({ "é?'": value }));
    const key = keyOf(new JsonPath().key("é?'"), 'value', type);
    for (const indexed of [false, true]) {
      await system.load(rows, { indexed });
      const found = await query(`select id from mixed where id >= 0 order by ${key.sql}`);
      expect(found.map(({ id }) => rows[id]["é?'"])).toEqual(sorted);
    }
  });
}
