// JavaScript's `&&` and `||` cannot be overloaded: between two conditions they give one and drop the other.
// Only the callback's own text shows that.

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`]|(?<=\()\/)(?:\\.|[^\\])*?\1/g;

// In these, `#` stands for the arguments of a call.
const ASSIGNMENT = /([\w$]+)=([\w$]+)(?:\.\w+#)+[,;]/g;
const LEFT_OPERAND = /(&&|[!=]=|[!.])?([\w$]+)((?:\.\w+#)*)(?=(&&|\|\|))/g;

/**
 * Whether the callback has `&&` or `||` after something that is certain to be a condition. `&&` leaves one
 * unused, so it counts only with `hasUnused`. `||` never builds its right side.
 */
export function dropsCondition(callback: string, hasUnused: boolean): boolean {
  if (!hasUnused && !callback.includes('||')) return false;
  const code = callback.replace(COMMENT_OR_LITERAL, '').replace(/(?<![\w$])\s+|\s+(?![\w$])/g, '');
  const parameters: string[] = /\(.*?\)|[\w$]+=>/.exec(code)?.[0].match(/[\w$]+/g) ?? [];
  // As in `isCheap(book) && …`.
  if (hasUnused && code.includes(`(${parameters[0]})&&`)) return true;
  // The code with more and more of its parentheses folded, so that each level shows once as flat text.
  let levels = code;
  for (let level = code, before = ''; level !== before; levels += level)
    [before, level] = [level, level.replace(/\([^()]*\)/g, '#')];
  const built = [...parameters];
  for (const [, name = '', start = ''] of levels.matchAll(ASSIGNMENT)) {
    if (built.includes(start) && code.split(`${name}=`).length === 2) built.push(name);
  }
  // In `flag && one || other`, the left side of `||` may well be false.
  return [...levels.matchAll(LEFT_OPERAND)].some(
    ([, before, name = '', calls, operator]) =>
      built.includes(name) &&
      (calls || !parameters.includes(name)) &&
      (!before || before === operator) &&
      (hasUnused || operator === '||'),
  );
}
