import { expectAssignable, expectType } from 'tsd';
import { type Condition, get, getAll, JsonPath, type Operand } from 'typed-jsonpath';
import { type Book, count, type Shop, shop, text, untyped } from './fixtures.js';

const root = new JsonPath();
const books = root.key('store').key('book');
const typedBooks = new JsonPath<Shop>().key('store').key('book');

// Inference when the path meets data
expectType<Book[]>(get(shop, books.all()));
expectType<Book[]>(get(shop, typedBooks.all()));
expectType<string | undefined>(get(shop, books.first().key('title')));
expectType<Book | undefined>(get(shop, books.last()));
expectType<Book[]>(get(shop, books.slice(1, 3)));
expectType<Book[]>(get(shop, books.indices(0, 3)));
expectType<(string | number)[]>(get(shop, typedBooks.all().keys('title', 'price')));
expectType<number>(get(shop, root.keys('budget')));
expectType<number[]>(get(shop, root.deepScan().key('price')));
expectType<number[]>(get(shop, new JsonPath<Shop>().deepScan('price')));
expectType<Book[]>(get(shop, typedBooks.filter('@.price > 20')));
expectType<Book[]>(get(shop, typedBooks.filter(text)));
expectType<Book[]>(
  get(
    shop,
    books.filter((book) => book.key('price').gt(20)),
  ),
);
expectType<Book[]>(
  get(
    shop,
    typedBooks.filter((book, top) => book.key('price').lt(top.key('budget'))),
  ),
);
expectType<Book | undefined>(get(shop, JsonPath.parse('$.store.book').last()));
expectType<string | undefined>(get(shop, typedBooks.concat(root.first().key('title'))));
expectType<string[]>(get(shop, typedBooks.concat('$[*].title')));
expectType<Book | undefined>(get(shop, JsonPath.fromKeys(['store', 'book', 0])));
// @ts-expect-error
JsonPath.fromPointer('/store/book/0');
expectType<Book | undefined>(get(shop, JsonPath.fromPointer('/store/book/0', shop)));
expectType<Book[]>(get(shop, books.all().toString()));
expectType<string | number | undefined>(get(shop.store.bicycle, root.key(text)));
expectType<unknown>(get(shop, JsonPath.parse(text).key('a')));
expectType<unknown>(get(shop, JsonPath.fromKeys([text, count].slice())));
expectType<unknown>(get(untyped, typedBooks));

// One name is a singular path, and several are not
declare const someNames: 'budget'[];
expectType<number | undefined | number[]>(get(shop, root.keys(...someNames)));

// The canonical string
expectType<'$'>(root.toString());
expectType<'$["store"]["book"][*]'>(books.all().toString());
expectType<'$["a\\"b\\\\c\\n\\u0001"]'>(root.key('a"b\\c\n\x01').toString());
expectType<'$["a","b"][0,3][-1]'>(root.keys('a', 'b').indices(0, 3).last().toString());
expectType<'$[1:3][0:4:2][2:][::-1][:]'>(
  root.slice(1, 3).slice(0, 4, 2).slice(2).slice(undefined, undefined, -1).slice().toString(),
);
expectType<'$..["price"]..[*]'>(root.deepScan('price').deepScan().all().toJSON());
expectType<`$["${string}"][${string}]`>(root.key(text).index(count).toString());
expectType<`$[?(${string})]`>(root.filter('@.a').toString());
expectType<'$["a"][1:2,"b",*]..["c"]'>(JsonPath.parse("$.a[ 1:2: ,'b', *]..c").toString());
expectType<`$${string}`>(JsonPath.parse(text).toString());

// Annotations
expectAssignable<JsonPath>(typedBooks.all());
expectAssignable<JsonPath<Shop>>(typedBooks.all());
const anyPath: JsonPath = books;
expectType<unknown>(get(shop, anyPath));
expectType<unknown[]>(getAll(shop, anyPath.key('x')));
const isCheap = (book: Operand<Book>): Condition => book.key('price').lt(10);
expectType<Book[]>(get(shop, typedBooks.filter(isCheap)));

// Operands
typedBooks.filter((book) => book.key('tags').length().gte(1).and(book.key('title').match('A.*').not()));
typedBooks.filter((book) =>
  book
    .key('tags')
    .filter((tag) => tag.eq('new'))
    .count()
    .gt(0),
);
typedBooks.filter((book) => book.deepScan('price').value().eq(5).or(book.key('title').call('lower').eq('x')));
typedBooks.filter((book) => book.key('category').eq(text).and(book.key('title').test('starts_with', 'A')));

// @ts-expect-error
get(shop, root.key('store').key('bok'));
const misspelt = books.filter((book) => book.key('prise').gt(1));
// @ts-expect-error
get(shop, misspelt);
// @ts-expect-error
typedBooks.first().keys('title', 'prise');
// @ts-expect-error
new JsonPath<Shop>().first();
// @ts-expect-error
new JsonPath<Shop>().slice(1);
// @ts-expect-error
new JsonPath<Shop>().key('budget').all();
// @ts-expect-error
new JsonPath<Shop>().deepScan().key('prise');
// @ts-expect-error
root.index(1.5);
// @ts-expect-error
root.key(1);
// @ts-expect-error
get(shop, root.deepScan());
// @ts-expect-error
root.deepScan().toString();
// @ts-expect-error
root.filter('@.a)]["secret"][?(@');
// @ts-expect-error
typedBooks.concat('$.title');
// @ts-expect-error
typedBooks.filter((book) => book.key('price').eq('20'));
// @ts-expect-error
typedBooks.filter((book) => book.key('price').gt(book.key('title')));
// @ts-expect-error
typedBooks.filter((book) => book.key('category').eq('fictoin'));
// @ts-expect-error
typedBooks.filter((book) => book.key('category').oneOf(['fiction', 'poetry']));
// @ts-expect-error
typedBooks.filter((book) => book.key('tags').all().eq('a'));
// @ts-expect-error
typedBooks.filter((book) => book.key('price').match('1'));
// @ts-expect-error
typedBooks.filter((book) => book.key('price').length().gt(1));
// @ts-expect-error
typedBooks.filter((book) => book.key('isbn'));
