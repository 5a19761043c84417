import { limitError, roomForParts } from '../budget/limits.js';
import { JsonPathLimitError, JsonPathSyntaxError } from '../errors/errors.js';
import { quote } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';
import { isErrorNamed } from '../model/built-ins.js';
import type { SyntaxContext } from './well-typed.js';

/** A selector or an operand takes far more memory than its text, so there may be only one for so many characters. */
const CHARACTERS_PER_PART = 16;

/** A position in a query's text, with the limits and errors that every parser shares. */
export class Reader {
  offset = 0;
  #depth = 0;
  #parts = 0;

  constructor(
    readonly text: string,
    readonly context: SyntaxContext,
  ) {
    if (text.length > context.limits.maxQueryLength) throw limitError('maxQueryLength', context.limits);
  }

  /** Counts a selector or an operand. */
  countPart(): void {
    const { limits } = this.context;
    if (++this.#parts * CHARACTERS_PER_PART > roomForParts(limits))
      throw limitError('maxQueryLength', limits, 'by the number of selectors and operands');
  }

  peek(): string | undefined {
    return this.text[this.offset];
  }

  eat(token: string): boolean {
    const found = this.text.startsWith(token, this.offset);
    if (found) this.offset += token.length;
    return found;
  }

  /** Consumes what a sticky expression matches here. */
  take(token: RegExp): string | undefined {
    const start = this.offset;
    token.lastIndex = start;
    if (!token.test(this.text)) return undefined;
    this.offset = token.lastIndex;
    return this.text.slice(start, this.offset);
  }

  skipBlanks(): void {
    for (let char = this.peek(); char === ' ' || char === '\n' || char === '\t' || char === '\r'; char = this.peek()) {
      this.offset++;
    }
  }

  /** Consumes a token and the blanks around it. */
  eatPadded(token: string): boolean {
    this.skipBlanks();
    const found = this.eat(token);
    this.skipBlanks();
    return found;
  }

  close(token: string, expected = `"${token}"`): void {
    this.skipBlanks();
    if (!this.eat(token)) this.expected(expected);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > this.context.limits.maxQueryNesting) throw limitError('maxQueryNesting', this.context.limits);
    try {
      return read();
    } catch (error) {
      if (!isErrorNamed(error, 'RangeError')) throw error;
      // Only an environment that raised the limit far gets here.
      throw new JsonPathLimitError('maxQueryNesting', 'The query is nested more deeply than the call stack allows');
    } finally {
      this.#depth--;
    }
  }

  expected(what: string): never {
    const [found] = this.text.slice(this.offset, this.offset + 2);
    return this.fail(`Expected ${what}, but found ${found ? quote(found) : 'the end'}`);
  }

  fail(problem: string, offset = this.offset, hint?: string | Details): never {
    throw new JsonPathSyntaxError(problem, this.text, offset, hint);
  }
}
