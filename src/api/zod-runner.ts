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

type Definition = Record<string, ZodSchema> & { transform?: { [Symbol.toStringTag]?: string }; getter?(): ZodSchema };

interface Outcome {
  readonly value: unknown;
  readonly issues: unknown[];
}

/** Where a definition holds other schemas. */
const PARTS = /* @__PURE__ */ 'shape catchall element items rest options left right valueType innerType in out'.split(
  ' ',
);
/** A schema that makes new schemas as it recurses has no end. */
const MAX_PARTS = 1000;

const contexts = /* @__PURE__ */ new WeakMap<object, { async?: boolean }>();

export function zodRunner(schema: ZodSchema): ((value: unknown) => Outcome | Promise<Outcome>) | undefined {
  const { _zod } = schema;
  if (!_zod) return undefined;
  // A transform of zod/mini hands its promise over only with `async`, but then a synchronous one gives a promise too.
  const context = contexts.get(schema) ?? (hasAsyncTransform(schema) ? { async: true } : {});
  contexts.set(schema, context);
  return (value) => _zod.run({ value, issues: [] }, { ...context });
}

function hasAsyncTransform(schema: ZodSchema): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    try {
      const def = part._zod?.def as Definition | undefined;
      if (def?.transform?.[Symbol.toStringTag] === 'AsyncFunction') return true;
      for (const inner of def ? [def.getter?.(), ...PARTS.map((name) => def[name])] : Object.values(part))
        if (inner && parts.size < MAX_PARTS) parts.add(inner);
    } catch {
      // A getter may name a schema that is not defined yet, which is fine until a value needs it.
    }
  }
  return false;
}
