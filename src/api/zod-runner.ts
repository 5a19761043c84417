// zod's own ways to validate at once start an asynchronous check and drop its promise, and a rejection that nobody
// handles ends the process. So a zod 4 schema is run in a way that hands the promise over.

/** What is used of a zod schema beyond the standard. Only zod 4 has `_zod`. */
export interface ZodSchema {
  readonly _zod?: {
    readonly def: object;
    run(input: Outcome, context: { async?: boolean }): Outcome | Promise<Outcome>;
  };
  safeParse?(value: unknown): unknown;
}

interface Outcome {
  readonly value: unknown;
  readonly issues: unknown[];
}

/** Where a definition holds other schemas. */
const PARTS = /* @__PURE__ */ 'shape element items rest options left right valueType innerType in out'.split(' ');
/** A schema that makes new schemas as it recurses has no end. */
const MAX_PARTS = 1000;

export function zodRunner(schema: ZodSchema): ((value: unknown) => Outcome | Promise<Outcome>) | undefined {
  const { _zod } = schema;
  if (!_zod) return undefined;
  // A transform of zod/mini hands its promise over only with `async`, but then a synchronous one gives a promise too.
  const needsAsync = !('optional' in schema) && hasAsyncTransform(schema);
  return (value) => _zod.run({ value, issues: [] }, needsAsync ? { async: true } : {});
}

function hasAsyncTransform(schema: ZodSchema): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    const def = part._zod?.def as Record<string, ZodSchema | undefined> | undefined;
    if (Object(def?.transform)[Symbol.toStringTag] === 'AsyncFunction') return true;
    for (const inner of def ? PARTS.map((name) => def[name]) : Object.values(part))
      if (inner && parts.size < MAX_PARTS) parts.add(inner);
  }
  return false;
}
