/** Whether it is an object literal or an object from `JSON.parse`, of any realm. */
export function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** The class of a built-in object such as a `Map` or a `URL`, of any realm. Any other object has none. */
export function builtInClass(object: object): string | undefined {
  if (isPlain(object)) return undefined;
  const name = Object.prototype.toString.call(object).slice(8, -1);
  // A dot marks those in a namespace, such as `Temporal.Instant`.
  return name !== 'Object' && (name in globalThis || name.includes('.')) ? name : undefined;
}
