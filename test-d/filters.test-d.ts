import type { FeatureCollection, Point, Polygon, Position } from 'geojson';
import { expectAssignable, expectType } from 'tsd';
import { type Condition, get, JsonPath, type Operand, remove, set, update } from 'typed-jsonpath';
import { type Book, type Circle, type Shop, type Square, shapes, shop, text } from './fixtures.js';

const open = new JsonPath();
const books = shop.store.book;

// Every name is checked, wherever it stands.
// @ts-expect-error
get(shop, '$.store.book[?@.prise > 10].title');
// @ts-expect-error
set(shop, "$.store.book[?@.titel != 'Emma'].price", 0);
// @ts-expect-error
get(books, '$[?length(@.tgas) > 1]');
// @ts-expect-error
get(books, '$[?match(@.title, @.pattern)]');
// @ts-expect-error
get(shop, '$[?count(@.book[?@.prise > 1]) > 1]');
// @ts-expect-error
get(shop, '$.store.book[?@.price < $.budgt]');
// @ts-expect-error
get(books, '$[?@.title == @.titel]');
// @ts-expect-error
get(books, '$[?1 < @.prise]');
// @ts-expect-error
get(books, '$[?@..prise]');
// @ts-expect-error
get(books, "$[0]['titel', 0]");
const misspelt1 = open.filter((book) => book.key('tgas').length().gt(1));
// @ts-expect-error
get(books, misspelt1);
const misspelt2 = open.filter((book) => book.key('title').call('join', book.key('titel')).eq('a'));
// @ts-expect-error
get(books, misspelt2);
const misspelt3 = open.filter((book, root) => book.key('title').eq(root.first().key('titel')));
// @ts-expect-error
get(books, misspelt3);
const misspelt4 = open.filter((_, root) => root.first().key('titel').oneOf(['a']));
// @ts-expect-error
get(books, misspelt4);
// @ts-expect-error
new JsonPath<Shop>().key('store').key('book').filter('@.price < $.budgt');
// @ts-expect-error
new JsonPath<Book[]>().filter((book) => book.keys('category', 'category').eq('fiction'));

// In a path that is appended, `$` is still the whole document.
new JsonPath<Shop>().key('store').concat('$.book[?@.price < $.budget]');
// @ts-expect-error
new JsonPath<Shop>().key('store').concat('$.book[?@.price < $.bicycle.price]');

// Narrowing reaches below the item.
declare const map: FeatureCollection;
declare const polygon: Polygon;
expectType<Position[]>(get(map, "$.features[?@.geometry.type == 'Point'].geometry.coordinates"));
expectType<Point[]>(get(map, "$.features[?@.geometry.type == 'Point'].geometry"));
expectType<Position[]>(get(map, "$.features[?@.geometry.type == 'Point']").map(({ geometry }) => geometry.coordinates));
expectAssignable<FeatureCollection['features']>(get(map, "$.features[?@.geometry.type == 'Point']"));
expectType<Position[]>(
  get(
    map.features,
    open
      .filter((feature) => feature.key('geometry').key('type').eq('Point'))
      .key('geometry')
      .key('coordinates'),
  ),
);
expectType<FeatureCollection>(set(map, "$.features[?@.geometry.type == 'Point'].geometry.coordinates", [0, 0]));
expectType<FeatureCollection>(
  update(map, "$.features[?@.geometry.type == 'Point'].geometry.coordinates", (at) => at.slice(0, 2)),
);
// @ts-expect-error
set(map, "$.features[?@.geometry.type == 'Point'].geometry.coordinates", [[0, 0]]);
// @ts-expect-error
set(map, "$.features[?@.geometry.type == 'Point'].geometry.type", 'Polygon');

declare const notes: { tag: string | null; state: 'open' | 'done'; owner?: { name: string | null } }[];
expectType<string[]>(get(notes, '$[?@.tag != null].tag'));
expectType<string[]>(get(notes, '$[?@.tag != null]').map(({ tag }) => tag));
expectType<string[]>(get(notes, "$[?@.tag == 'a'].tag"));
expectType<'open'[]>(get(notes, "$[?@.state != 'done'].state"));
expectType<string[]>(get(notes, '$[?@.owner.name != null].owner.name'));
expectType<(string | undefined)[]>(get(notes, '$[?@.owner.name != null]').map(({ owner }) => owner?.name));
expectType<(string | null)[]>(get(notes, "$[?@.tag != null || @.state == 'open'].tag"));
expectType<typeof notes>(get(notes, "$[?@.state == 'open' && @.owner.name == 'Ada']"));

// A place takes its whole declared type, whatever the filter knows of its present value.
set(map, "$.features[?@.geometry.type == 'Point'].geometry", polygon);
set(notes, '$[?@.tag != null].tag', null);
set(notes, '$[?@.owner.name != null].owner.name', null);
set(notes, "$[?@.state == 'open'].state", 'done');
expectType<typeof notes>(update(notes, "$[?@.state == 'open'].state", () => 'done'));
expectType<typeof notes>(remove(notes, '$[?@.owner.name != null].owner'));

// A callback may choose between conditions, and join a list of them.
declare const flag: boolean;
const typed = new JsonPath<Book[]>();
expectType<Book[]>(
  get(
    books,
    typed.filter((book) => (flag ? book.key('title').eq(text) : book.key('price').gt(1))),
  ),
);
expectType<(Circle | Square)[]>(
  get(
    shapes,
    open.filter((shape) => (flag ? shape.key('kind').eq('circle') : shape.key('side').exists())),
  ),
);
typed.filter((book) =>
  (flag ? book.key('title').eq(text) : book.key('price').gt(1)).and(book.key('isbn').exists()).not(),
);
const misspelt5 = open.filter((book) => (flag ? book.key('title').eq(text) : book.key('prise').gt(1)));
// @ts-expect-error
get(books, misspelt5);
typed.filter((book) => [text].map((title) => book.key('title').eq(title)).reduce((all, one) => all.or(one)));
typed.filter((book) => [book.key('title').eq(text), book.key('price').gt(1)].reduce((all, one) => all.and(one)));
typed.filter((book) =>
  [text].reduce<Condition>((all, title) => all.and(book.key('title').ne(title)), book.key('isbn').exists()),
);

// A variable that starts with a condition that narrows nothing can be given any other.
declare const isCheap: (book: Operand<Book>) => Condition;
typed.filter((book) => {
  let condition = book.key('title').search(text);
  if (flag) condition = condition.and(book.key('price').gt(1));
  if (flag) condition = isCheap(book);
  return condition;
});

// A choice between lists rules out only what both do, and each name of a choice is checked.
const unsure = open.filter((note) =>
  note
    .key('tag')
    .oneOf(flag ? [null] : ['a'])
    .not(),
);
expectType<(string | null)[]>(get(notes, unsure.key('tag')));
// @ts-expect-error
get(shop, open.key(flag ? 'budget' : 'budgt'));
