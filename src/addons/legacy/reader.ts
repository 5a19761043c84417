import type { Details } from '../../engine/errors/reason.js';
import type { CompileContext } from '../../engine/evaluation/filter.js';
import { Reader } from '../../engine/syntax/reader.js';

const ESCAPE = /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|.)/sy;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' };

export class LegacyReader extends Reader {
  declare readonly context: CompileContext;
  /** Whether a filter or a `[(…)]` has been read. */
  hasScript = false;
  /** How often a script has named the root, or the path from it. */
  rootReads = 0;

  /** @param isHosted Whether `JSONPath()` will run the query, and so supply variables and `@other()`. */
  constructor(
    text: string,
    context: CompileContext,
    readonly isHosted: boolean,
  ) {
    super(text, context);
  }

  override fail(problem: string, offset = this.offset, hint?: string | Details): never {
    const isLogicInWords = /^(?:and|or)[\s(]/i.test(this.text.slice(offset, offset + 4));
    return super.fail(problem, offset, hint ?? (isLogicInWords ? 'Write && for and, and || for or' : undefined));
  }

  /** Whether a sticky expression matches here. Nothing is consumed. */
  sees(token: RegExp): boolean {
    token.lastIndex = this.offset;
    return token.test(this.text);
  }

  /** A quoted string. Before a character that needs no escape, JavaScript drops a backslash and a name keeps it. */
  string(role: 'name' | 'literal'): string | undefined {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") return undefined;
    let value = '';
    for (this.offset++; !this.eat(quote); ) {
      const escaped = this.take(ESCAPE)?.slice(1);
      if (!escaped) value += this.take(/[^"'\\]+|["']/y) ?? this.expected(`a closing ${quote}`);
      else if (escaped.length > 1) value += String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
      else value += CONTROLS[escaped] ?? (role === 'name' && !/["'\\/]/.test(escaped) ? `\\${escaped}` : escaped);
    }
    return value;
  }
}
