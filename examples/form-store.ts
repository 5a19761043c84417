// A small form store. A group of fields is given a path, so it serves any form and any place in it, and a change wakes
// only the subscribers that it may concern.
import {
  append,
  get,
  JsonPath,
  type OptionalPathTo,
  type PathTo,
  remove,
  type SingularPathTo,
  set,
} from 'typed-jsonpath';
import { z } from 'zod';

class FormStore<Form> {
  #values: Form;
  readonly #schema: z.ZodType<Form>;
  readonly #subscribers = new Set<{ path: JsonPath; wake: () => void }>();

  constructor(schema: z.ZodType<Form>, values: Form) {
    this.#schema = schema;
    this.#values = values;
  }

  subscribe<Result>(path: PathTo<Form, Result>, listener: (result: Result) => void): () => void {
    const subscriber = { path, wake: () => listener(get(this.#values, path)) };
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** A field that may be missing has `undefined` in its `Value`, and no edit writes that. */
  write<Value>(path: SingularPathTo<Form, Value>, value: NoInfer<Value & (NonNullable<unknown> | null)>): void {
    this.#commit(set(this.#values, path, value), path);
  }

  /** Gives a section that is missing or `null` its first values, so that its fields can be written. */
  fill<Section>(section: OptionalPathTo<Form, Section>, empty: NoInfer<Section & object>): void {
    if (!get(this.#values, section)) this.#commit(set(this.#values, section, empty), section);
  }

  addRow<Row>(list: SingularPathTo<Form, Row[]>, row: NoInfer<Row>): void {
    this.#commit(append(this.#values, list, row), list);
  }

  removeRow<Row>(list: SingularPathTo<Form, Row[]>, index: number): void {
    const row = list.index(index);
    // The later rows move up, so the whole list has changed.
    this.#commit(remove(this.#values, row), row.parent());
  }

  /** The messages for a field or a group, each by its path from there. */
  errorsIn(group: JsonPath): Map<string, string> {
    const errors = new Map<string, string>();
    for (const issue of this.#schema.safeParse(this.#values).error?.issues ?? []) {
      const inside = JsonPath.fromKeys(issue.path).relativeTo(group);
      if (inside) errors.set(String(inside), issue.message);
    }
    return errors;
  }

  #commit(values: Form, changed: JsonPath): void {
    this.#values = values;
    for (const { path, wake } of this.#subscribers) if (changed.mayOverlap(path)) wake();
  }
}

const addressSchema = z.object({ city: z.string().min(1, 'Name a city'), lines: z.array(z.string()) });
type Address = z.infer<typeof addressSchema>;

/** It knows nothing of the form around the address. */
function addressFields<Form>(store: FormStore<Form>, address: SingularPathTo<Form, Address>) {
  const [city, lines] = [address.key('city'), address.key('lines')];
  store.subscribe(city, (name) => console.log(`${city} is "${name}"`));
  store.subscribe(lines.first(), (line) => console.log(`${lines.first()} is "${line}"`));
  return {
    setCity: (name: string) => store.write(city, name),
    addLine: (line: string) => store.addRow(lines, line),
    removeLine: (index: number) => store.removeRow(lines, index),
    errors: () => store.errorsIn(address),
  };
}

/** It serves an address that is required, optional or nullable. */
function cityField<Form>(store: FormStore<Form>, address: OptionalPathTo<Form, Address>) {
  const city = address.at((it) => it.city);
  store.subscribe(city, (name) => console.log(`${city} is "${name}"`));
  return (name: string) => {
    store.fill(address, { city: '', lines: [] });
    store.write(city, name);
  };
}

const orderSchema = z.object({ billing: addressSchema, shipping: addressSchema, pickup: addressSchema.nullable() });
const order = JsonPath.from(orderSchema);
const store = new FormStore(orderSchema, {
  billing: { city: '', lines: [] },
  shipping: { city: '', lines: ['Old Street 1'] },
  pickup: null,
});

const billing = addressFields(store, order.key('billing'));
const shipping = addressFields(store, order.key('shipping'));
billing.setCity('Oslo');
shipping.addLine('New Street 2');
shipping.removeLine(0);
const setPickupCity = cityField(store, order.key('pickup'));
setPickupCity('Voss');
console.log(billing.errors(), shipping.errors());
