// Paths in stores, the methods that compare them, and paths that come from elsewhere.
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { reactive, ref } from '@vue/reactivity';
import { castDraft, produce } from 'immer';
import { expectType } from 'tsd';
import { get, JsonPath, type PathArgument, type PathLike, type SingularPathTo, set } from 'typed-jsonpath';
import type * as valibot from 'valibot';
import { proxy, snapshot } from 'valtio/vanilla';
import type { z } from 'zod';
import { type Book, type Circle, type Shape, type Shop, shapes, shop, text } from './fixtures.js';

const books = new JsonPath<Shop>().key('store').key('book');
const budget: SingularPathTo<Shop, number> = new JsonPath<Shop>().key('budget');
declare const any: JsonPath;

createSlice({
  name: 'paths',
  initialState: {} as { focus: PathLike; field: SingularPathTo<Shop, number> },
  reducers: {
    changed(state, action: PayloadAction<JsonPath>) {
      state.focus = action.payload;
      state.field = castDraft(budget);
      expectType<number>(get(shop, state.field));
      any.equals(state.focus);
    },
  },
});
// A draft of the tree is mutable. So no type of `ast` lets a reducer take a `JsonPath` without `castDraft`.
produce(any.ast, (draft) => void draft.segments.pop());

const focus = ref<JsonPath>(books);
focus.value = any;
export const fromVue: JsonPath = focus.value;
expectType<Book[]>(get(shop, ref(books).value));
expectType<Shop>(set(shop, reactive({ budget }).budget, 1));
expectType<string[]>(get(shop, snapshot(proxy({ books })).books.all().key('title')));

const store: SingularPathTo<Shop, Shop['store']> = new JsonPath<Shop>().key('store');
expectType<Book[]>(get(shop, snapshot(proxy({ store })).store.key('book')));
produce({ store }, (draft) => expectType<Book[]>(get(shop, draft.store.key('book'))));

expectType<JsonPath<Shop, ['store']>>(books.parent());
expectType<Book[]>(get(shop, books.filter('@.isbn').parent()));
expectType<undefined>(new JsonPath<Shop>().parent());
expectType<JsonPath | undefined>(any.parent());
expectType<JsonPath | undefined>(books.relativeTo('$.store'));
export const watch = <const Path extends PathLike>(path: PathArgument<Shop, Path>): boolean =>
  any.mayOverlap(path) || any.equals(path);

// A field that is chosen at run time.
declare const keys: (string | number)[];
const list = new JsonPath<Shape[]>();
expectType<Shape[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat(JsonPath.fromKeys(keys)).eq(text)),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat(any).gt(1)),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat(text).oneOf([1])),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat(any).contains(text)),
  ),
);
expectType<Shape[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat(any).exists()),
  ),
);
expectType<Circle[]>(
  get(
    shapes,
    list.filter((shape) => shape.concat('$.kind').eq('circle')),
  ),
);
// @ts-expect-error Unknown member.
list.filter((shape) => shape.concat('$.knid').exists());
// @ts-expect-error It is not singular.
list.filter((shape) => shape.concat('$.*').eq(1));

declare const issues: [z.core.$ZodIssue, valibot.BaseIssue<unknown>, StandardSchemaV1.Issue];
type FromKeys = JsonPath<unknown, (string | number)[]>;
expectType<FromKeys>(JsonPath.fromKeys(issues[0].path));
expectType<FromKeys>(JsonPath.fromKeys(issues[1].path ?? []));
expectType<FromKeys>(JsonPath.fromKeys(issues[2].path ?? []));
expectType<JsonPath<unknown, ['a', 0]>>(JsonPath.fromKeys(['a', 0]));
expectType<readonly (string | number)[]>({} as Parameters<typeof JsonPath.fromKeys>[0]);
// @ts-expect-error It may be missing.
JsonPath.fromKeys(issues[2].path);
// @ts-expect-error It is no key.
JsonPath.fromKeys([true]);

expectType<number>(get(shop, JsonPath.fromPointer('#/store/bicycle/price')));
expectType<Shop>(get(shop, JsonPath.fromPointer('#')));
expectType<unknown>(get(shop, JsonPath.fromPointer('#/store%2Fbicycle')));
