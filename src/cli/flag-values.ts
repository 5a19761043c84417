// Reads the values of flags. Commander puts the flag and its value before each message.
import { InvalidArgumentError } from 'commander';
import { DEFAULT_LIMITS, isLimit } from '../engine/budget/limits.js';
import { parseJson } from '../engine/json/document.js';
import type { Flags } from './flags.js';

const LIMIT_NAMES = [...Object.keys(DEFAULT_LIMITS), 'maxBufferLength'];
const MAX_INDENT = 16;

export function addLimit(text: string, limits: Flags['limit']): Flags['limit'] {
  const [, name = '', value] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (LIMIT_NAMES.includes(name) && isLimit(Number(value))) return { ...limits, [name]: Number(value) };
  throw new InvalidArgumentError(`Write NAME=NUMBER or NAME=Infinity. The names are ${LIMIT_NAMES.join(', ')}.`);
}

export function readIndent(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_INDENT) return Number(text);
  throw new InvalidArgumentError(`Write a number of spaces from 0 to ${MAX_INDENT}.`);
}

export function addField(text: string, fields: Flags['field']): Flags['field'] {
  const [, name, path = ''] = /^(?!\$[.[])([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write NAME=PATH, as in --field 'title=$.title'.");
  if (fields?.has(name)) throw new InvalidArgumentError('Another field has that name.');
  return new Map(fields).set(name, path);
}

export function addVariable(variables: Map<string, string>, flag: '--arg' | '--argjson', text: string): void {
  const [, name, value] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError('Write NAME=VALUE. A name has letters, digits and "_", and no "$" before it.');
  if (value === undefined)
    throw new InvalidArgumentError(`Unlike in jq, the name and the value are one word: ${flag} ${name}=VALUE`);
  if (variables.has(name)) throw new InvalidArgumentError(`$${name} has a value already.`);
  variables.set(name, flag === '--arg' ? JSON.stringify(value) : checkedJson(value));
}

function checkedJson(text: string): string {
  try {
    parseJson(text);
    return text.trim();
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}\nFor text as it is, use --arg`);
  }
}
