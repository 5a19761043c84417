// zod's own ways to validate at once start an asynchronous check and drop its promise, and a rejection that nobody
// handles ends the process. So a zod 4 schema is run in a way that hands the promise over.

/** What is used of a zod schema beyond the standard. Only zod 4 has `_zod`. */
export interface ZodSchema {
  readonly _zod?: {
    readonly def: object;
    run(input: Outcome, context: Context): Outcome | Promise<Outcome>;
  };
  safeParse?(value: unknown): unknown;
}

type Context = { readonly async?: boolean | undefined };

interface OwnCode {
  readonly check?: unknown;
  readonly transform?: { readonly [Symbol.toStringTag]?: string };
  getter?(): ZodSchema;
}

type Definition = OwnCode & Record<string, unknown>;

interface Outcome {
  readonly value: unknown;
  readonly issues: unknown[];
}

/** Where a definition holds other schemas, or checks. */
const PARTS =
  /* @__PURE__ */ 'shape catchall element items rest options left right keyType valueType innerType in out checks schema'.split(
    ' ',
  );
/** A schema that makes new schemas as it recurses has no end. */
const MAX_PARTS = 1000;

const contexts = /* @__PURE__ */ new WeakMap<object, Context>();

export function zodRunner(schema: ZodSchema): ((value: unknown) => Outcome | Promise<Outcome>) | undefined {
  const { _zod } = schema;
  if (!_zod) return undefined;
  const context = contexts.get(schema) ?? contextFor(schema);
  contexts.set(schema, context);
  return (value) => _zod.run({ value, issues: [] }, { async: context.async });
}

/**
 * `async: false` is five times as fast for objects, but drops promises, so it is for a schema that runs none of the user's
 * code. A transform of zod/mini hands its promise over only with `async: true`, but then a synchronous one gives one too.
 */
function contextFor(schema: ZodSchema): Context {
  const parts = new Set([schema]);
  let mayWait = false;
  for (const part of parts) {
    if (parts.size > MAX_PARTS) return {};
    try {
      const def = part._zod?.def as Definition | undefined;
      if (def?.transform?.[Symbol.toStringTag] === 'AsyncFunction') return { async: true };
      mayWait ||= !!def?.transform || def?.check === 'custom';
      for (const inner of def ? [def.getter?.(), ...PARTS.map((name) => def[name])] : Object.values(part))
        if (inner) parts.add(inner);
    } catch {
      // A getter may name a schema that is not defined yet, which is fine until a value needs it.
      mayWait = true;
    }
  }
  return mayWait ? {} : { async: false };
}
