// Uses every part of the library. It runs in Node and in a browser, wherever code generation is forbidden.
import { createEnvironment, get, getAll, JsonCrawler, JsonPath, jsonPath, nodes, remove, set } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';
import { renderTemplate } from 'typed-jsonpath/kubectl';
import { JSONPath } from 'typed-jsonpath/legacy';
import { toPostgres } from 'typed-jsonpath/print';
import { streamValues } from 'typed-jsonpath/stream';
import { JsonText } from 'typed-jsonpath/text';

const data = {
  books: [
    { title: 'Emma', price: 8 },
    { title: 'Odes', price: 12 },
  ],
};

function check(actual, expected) {
  const [found, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (found !== wanted) throw new Error(`Expected ${wanted}, but got ${found}`);
}

export async function exerciseLibrary() {
  const cheap = new JsonPath().key('books').filter((book) => book.key('price').lt(10));
  check(get(data, cheap.key('title')), ['Emma']);
  check(getAll(data, jsonPath`$..[?match(@.title, ${'\\p{Lu}d.*'})].price`), [12]);
  check(nodes(data, '$.books[-1]')[0].pointer, '/books/1');
  check(remove(set(data, '$..price', 1), '$..title'), { books: [{ price: 1 }, { price: 1 }] });
  check(new JsonCrawler(new TextEncoder().encode('\ufeff["é"]')).find('$[0]'), ['é']);
  check(JSONPath({ path: 'books[?(@.title.match(/^o/i) && @.price * 2 > 20)]~', json: data }), [1]);
  check(renderTemplate(data, '{range .books[*]}{.title};{end}'), 'Emma;Odes;');
  check(String(new JsonText('[1.0, /* b */ 2]', { jsonc: true }).set('$[1]', 3)), '[1.0, /* b */ 3]');
  check(
    toPostgres('$[?search(@, "a.")]', { eachRow: true }),
    'strict $.**{0} ? (@ like_regex "a[^\\\\n\\\\r]" flag "s")',
  );
  const prices = [];
  for await (const price of streamValues(new Blob([JSON.stringify(data)]).stream(), '$..price')) prices.push(price);
  check(prices, [8, 12]);
}

/** The jit tries once, is refused, and falls back. */
export function exerciseJit() {
  const env = createEnvironment({ compiler: jit });
  check(getAll(data, '$.books[?@.price > 10].title', { env }), ['Odes']);
  check(getAll(data, '$..price', { env }), [8, 12]);
}
