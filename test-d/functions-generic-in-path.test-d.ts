import { expectType } from 'tsd';
import { get, getAll, JsonPath, type PathLike, type PathResult, type PathValue, set } from 'typed-jsonpath';
import { type Book, type Shop, shop } from './fixtures.js';

const read = <Data, const Path extends PathLike>(data: Data, path: Path) => get(data, path);
expectType<number[]>(read(shop, '$..price'));

function annotated<Data, const Path extends string>(data: Data, path: Path): PathResult<Data, Path> {
  return get(data, path);
}
expectType<number>(annotated(shop, '$.budget'));

function all<Path extends JsonPath>(path: Path): PathValue<Shop, Path>[] {
  return getAll(shop, path);
}
expectType<Book[]>(all(new JsonPath().key('store').key('book').all()));

const idOf = <Data>(data: Data) => get(data, '$.id');
expectType<number>(idOf({ id: 1 }));

const budgetOf = <Data extends Shop>(data: Data) => get(data, '$.budget');
expectType<number>(budgetOf(shop));

const field = <Data, Name extends keyof Data & string>(data: Data, name: Name) =>
  get(data, new JsonPath<Data>().key(name));
expectType<number>(field(shop, 'budget'));

const firstOf = <Path extends JsonPath>(path: Path) => path.first();
expectType<Book | undefined>(get(shop, firstOf(JsonPath.parse('$.store.book'))));

const loose = (data: unknown, path: JsonPath | string) => set(data, path, get(data, path));
expectType<unknown>(loose(shop, '$.budget'));
