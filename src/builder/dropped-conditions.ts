// JavaScript's `&&` and `||` cannot be overloaded: between two conditions they give one and drop the other.
// Only the callback's own text shows that.

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1|(?<=\(\s*)\/(?:\\.|[^\n\\])+?\/\w*(?=\s*\))/g;
const NAME = /[\w$]+/g;

/** A name and a chain of calls, where `#` stands for the arguments, and then `&&` or `||`. */
const LEFT_OPERAND = /(&&|[!=]=|[!.])?\s*([\w$]+)((?:\s*\.[\w$]+#)*)\s*(?=(&&|\|\|))/g;
const ASSIGNMENT = /([\w$]+)\s*=\s*([\w$]+)(?:\s*\.[\w$]+#)+\s*[,;\n](?!\s*[.?&|])/g;

/**
 * Whether the callback has `&&` or `||` after something that is certain to be a condition. `&&` leaves one
 * unused, so it counts only with `hasUnused`. `||` never builds its right side.
 */
export function dropsCondition(callback: string, hasUnused: boolean): boolean {
  if (!callback.includes('||') && !(hasUnused && callback.includes('&&'))) return false;
  const code = callback.replace(COMMENT_OR_LITERAL, ' ');
  const parameters: string[] = /\(.*?\)|[\w$]+\s*=>/s.exec(code)?.[0].match(NAME) ?? [];
  // The code with more and more of its parentheses folded, so that each level shows once as flat text.
  let levels = code;
  for (let level = code; /\([^()]*\)/.test(level); levels += `;${level}`) {
    level = level.replace(/([\w$]?)\(([^()]*)\)/g, (_, callee: string, inside: string) => {
      if (!callee) return /^[\w$.#\s]*$/.test(inside) ? inside : '#';
      return `${callee}${parameters.includes(inside) && hasUnused ? '#@' : '#'}`;
    });
  }
  // `isCheap(book) && …`
  if (/#@\s*&&/.test(levels)) return true;
  const flat = levels.replaceAll('#@', '#');
  const assigned: string[] = code.match(/[\w$]+(?=\s*=[^=>])/g) ?? [];
  const built = new Set(parameters);
  for (const [, name = '', start = ''] of flat.matchAll(ASSIGNMENT)) {
    if (built.has(start) && assigned.indexOf(name) === assigned.lastIndexOf(name)) built.add(name);
  }
  // In `flag && one || other`, the left side of `||` may well be false.
  return [...flat.matchAll(LEFT_OPERAND)].some(
    ([, before, name = '', calls, operator]) =>
      built.has(name) &&
      (calls || !parameters.includes(name)) &&
      (operator === '&&' ? hasUnused && (!before || before === '&&') : !before),
  );
}
