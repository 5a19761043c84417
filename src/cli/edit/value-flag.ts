import { InvalidJsonError } from '../../engine/errors/errors.js';
import { decodeWhole } from '../../engine/json/decoder.js';
import { parseJson } from '../../engine/json/document.js';
import type { Flags } from '../flags.js';
import { readBytes } from '../input/bytes.js';
import { about } from '../report.js';

/** The JSON text of the value to write. No JSON starts with `@` or `$`, so those can mark a file and a variable. */
export async function valueToWrite(flags: Flags): Promise<string> {
  if (flags.setString !== undefined) return JSON.stringify(flags.setString);
  const name = (['set', 'insert', 'append'] as const).find((flag) => flags[flag] !== undefined);
  const given = name && flags[name];
  if (given === undefined) return '';
  const file = given[0] === '@' ? given.slice(1) : undefined;
  return about(file ?? `--${name}`, async () => {
    if (/^\$[A-Za-z_]\w*$/.test(given)) return variable(given.slice(1), flags);
    const json = file === undefined ? given : decodeWhole(await readBytes(file));
    try {
      parseJson(json);
    } catch (error) {
      if (file !== undefined || !(error instanceof InvalidJsonError) || /^\s*[[{]/.test(json)) throw error;
      const way = name === 'set' ? '--set-string TEXT' : `--arg text=TEXT --${name} '$text'`;
      throw new Error(`${error.message}\nA string needs its own quotes and escapes. For text as it is, use ${way}`);
    }
    return json.trim();
  });
}

function variable(name: string, { variables }: Flags): string {
  const json = variables.get(name);
  if (json === undefined) throw new Error(`$${name} has no value. Give it one with --arg ${name}=TEXT`);
  return json;
}

/** The name that `--rename` gives. Names such as `$ref` are common, so only a variable that has a value counts as one. */
export function newName({ rename, variables }: Flags): string | undefined {
  const json = rename?.startsWith('$') ? variables.get(rename.slice(1)) : undefined;
  if (json === undefined) return rename;
  const name = parseJson(json);
  if (typeof name === 'string') return name;
  throw new Error(`--rename: ${rename} is not a string. Give it a name with --arg ${rename?.slice(1)}=TEXT`);
}
