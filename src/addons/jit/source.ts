import { isErrorNamed } from '../../engine/model/built-ins.js';

/**
 * JavaScript source under construction. Code is made of this folder's own fragments and of numbered
 * identifiers alone: whatever comes from a query is handed to it as a constant.
 */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #functions: string[] = [];

  /** `isForJson` says that the data holds only plain objects and arrays. */
  constructor(readonly isForJson: boolean) {}

  /** The identifier by which the code reads this value. */
  constant(value: unknown): string {
    const identifier = this.#constants.get(value) ?? `c${this.#constants.size}`;
    this.#constants.set(value, identifier);
    return identifier;
  }

  /** Declares a function, and gives its identifier. `t` is free for any use in the body. */
  define(parameters: string, bodyOf: (self: string) => string): string {
    const position = this.#functions.push('') - 1;
    const self = `f${position}`;
    this.#functions[position] = `const ${self} = (${parameters}) => {\nlet t;\n${bodyOf(self)}\n};`;
    return self;
  }

  /** Runs the source, and gives the function that `main` names. It gives `undefined` where that is forbidden. */
  link<Main>(main: string): Main | undefined {
    if (isForbidden) return undefined;
    const code = [
      // V8 pools what it learns about functions with equal source, and they all get slower. A serial number prevents that.
      `'use strict'; // ${linked++}`,
      'const plain = Object.prototype, { hasOwnProperty } = plain, { isArray } = Array, { getPrototypeOf } = Object;',
      `const [${[...this.#constants.values()].join(', ')}] = constants;`,
      ...this.#functions,
      `return ${main};`,
    ].join('\n');
    return functionOf(code)?.([...this.#constants.keys()].map(interned));
  }
}

/** Remembered, since each attempt under a Content-Security-Policy is reported as a violation. */
export let isForbidden = false;

function functionOf(code: string) {
  try {
    return new Function('constants', code);
  } catch (error) {
    // Runtimes refuse with an EvalError, or under Trusted Types and in hardened realms a TypeError.
    if (!isErrorNamed(error, 'EvalError') && !isErrorNamed(error, 'TypeError')) throw error;
    isForbidden = true;
    return undefined;
  }
}

let linked = 0;

/** A string that has been a property name is compared by identity, in a lookup and in `===`. */
const interned = (value: unknown) => (typeof value === 'string' ? Object.keys({ [value]: 0 })[0] : value);
