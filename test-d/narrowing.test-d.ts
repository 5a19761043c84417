import { expectType } from 'tsd';
import { get, JsonPath } from 'typed-jsonpath';
import { type Book, type Circle, type Line, type Shape, type Square, shapes, shop, text } from './fixtures.js';

const typed = new JsonPath<Shape[]>();
const open = new JsonPath();

expectType<Circle[]>(get(shapes, "$[?@.kind == 'circle']"));
expectType<Circle[]>(get(shapes, `$[?("circle"==@['kind'])]`));
expectType<Circle[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').eq('circle')),
  ),
);
expectType<Circle[]>(
  get(
    shapes,
    open.filter((shape) => shape.key('kind').eq('circle')),
  ),
);
expectType<Circle[]>(get(shapes, open.filter('@.kind == "circle"')));
expectType<number[]>(get(shapes, typed.filter((shape) => shape.key('kind').eq('circle')).key('radius')));

expectType<(Square | Line)[]>(get(shapes, "$[?@.kind != 'circle']"));
expectType<(Square | Line)[]>(get(shapes, "$[?!(@.kind == 'circle')]"));
expectType<(Square | Line)[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').ne('circle')),
  ),
);
expectType<(Circle | Square)[]>(get(shapes, "$[?@.kind == 'circle' || @.kind == 'square']"));
expectType<(Circle | Square)[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').oneOf(['circle', 'square'])),
  ),
);
expectType<Line[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').oneOf(['circle', 'square']).not()),
  ),
);
expectType<Line[]>(get(shapes, "$[?@.kind != 'circle' && @.kind != 'square']"));
expectType<Line[]>(
  get(
    shapes,
    typed.filter((s) => s.key('kind').ne('circle').and(s.key('kind').ne('square'))),
  ),
);
expectType<Circle[]>(get(shapes, "$[?@.kind == 'circle' && @.radius > 1]"));
expectType<Circle[]>(get({ deep: { shapes } }, "$..[?@.kind == 'circle']"));

// Existence
expectType<Circle[]>(get(shapes, '$[?@.radius]'));
expectType<(Square | Line)[]>(get(shapes, '$[?!@.radius]'));
expectType<(Book & { isbn: string })[]>(get(shop, '$.store.book[?@.isbn]'));
expectType<(Book & { isbn: string })[]>(
  get(
    shop.store.book,
    open.filter((book) => book.key('isbn').exists()),
  ),
);
expectType<string[]>(get(shapes, '$[?@.label.text]').map((line) => line.label.text));
expectType<Book[]>(get(shop, '$.store.book[?@.isbn || @.price > 1]'));
expectType<Book[]>(get(shop, '$.store.book[?!@.isbn]'));

// What cannot be narrowed safely
declare const eitherKind: 'circle' | 'square';
declare const kinds: 'circle'[];
expectType<Shape[]>(get(shapes, "$[?@.kind == 'circle' || length(@.kind) > 4]"));
expectType<Shape[]>(get(shapes, "$[?!(@.kind == 'circle' && @.radius > 1)]"));
expectType<Shape[]>(get(shapes, '$[?@.radius != 1]'));
expectType<Shape[]>(get(shapes, "$[?$[0].kind == 'circle']"));
expectType<Shape[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').eq(text)),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').ne(eitherKind)),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    typed.filter((shape) => shape.key('kind').oneOf(kinds).not()),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    typed.filter((_, top) => top.first().key('kind').eq('circle')),
  ),
);

// Other discriminants
enum Level {
  Low = 'low',
  High = 'high',
}
declare const alerts: ({ level: Level.Low; a: 1 } | { level: Level.High; a: 2 })[];
declare const results: ({ ok: true; value: 1 } | { ok: false; value: 2 } | null)[];
declare const versions: ({ meta: { v: 1 }; body: string } | { meta: { v: 2 }; body: number })[];
expectType<2[]>(get(alerts, "$[?@.level == 'high'].a"));
expectType<1[]>(get(results, '$[?@.ok == true].value'));
expectType<number[]>(get(versions, '$[?@.meta.v == 2].body'));
expectType<string[]>(get([text, null], '$[?@ != null]'));

// A date or an id compares as its JSON, so a test of a string does not rule it out.
declare const events: { at: Date | 'never'; id: { bytes: number[]; toJSON(): string } }[];
expectType<Date[]>(
  get(
    events.map(({ at }) => at),
    "$[?@ == '2024-06-01T00:00:00.000Z']",
  ),
);
expectType<(Date | 'never')[]>(get(events, "$[?@.at >= '2024' && @.id != 'a1'].at"));
expectType<(Date | 'never')[]>(
  get(events, new JsonPath().filter((event) => event.key('at').startsWith('2024')).key('at')),
);
// @ts-expect-error
get(events, '$[?@.id == 1]');
