import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import { expect } from 'vitest';

const SPELLINGS = {
  0: ['0', '0.0', '0e5'],
  1: ['1', '1.00', '10E-1', '0.1e+1'],
  '"a"': ['"a"', '"\\u0061"'],
  '"é-😀"': ['"é-😀"', '"\\u00e9-\\ud83d\\uDE00"'],
};

const COMMENTS = ['', '', '', '', '', '', '', ' ', '/**/', '/* ", ]\n// **/', ' // }, /* "\u00a0\n', '//\r\n  '];

/** JSON text for a value. `choices` picks among blanks and spellings. */
function spell(value, choices, isJsonc) {
  const choose = (options) => options[choices.next().value % options.length];
  const comment = () => (isJsonc ? choose(COMMENTS) : '');
  const pad = (text) => choose(['', '', ' ', '\r\n\t']) + comment() + text + comment() + choose(['', '', '\n']);
  const list = (items) => (items.length ? items.join(',') + (isJsonc ? choose(['', pad(',')]) : '') : pad(''));
  if (Array.isArray(value)) return pad(`[${list(value.map((element) => spell(element, choices, isJsonc)))}]`);
  if (typeof value !== 'object' || value === null)
    return pad(choose(SPELLINGS[JSON.stringify(value)] ?? [JSON.stringify(value)]));
  const members = Object.entries(value).map((pair) => pair.map((part) => spell(part, choices, isJsonc)).join(':'));
  return pad(`{${list(members)}}`);
}

/** The values, each written in one of the many ways that JSON allows. */
export const spelled = (values) =>
  fc.tuple(values, fc.infiniteStream(fc.nat(11))).map(([value, choices]) => spell(value, choices));

/** The same, with comments and trailing commas. */
export const spelledAsJsonc = (values) =>
  fc.tuple(values, fc.infiniteStream(fc.nat(11))).map(([value, choices]) => spell(value, choices, true));

/** The values as JSON in which some members have an earlier copy, with another value. */
export const withRepeatedNames = (values) =>
  fc.tuple(values, fc.infiniteStream(fc.nat(5))).map(([value, choices]) => {
    const write = (inner) => {
      if (Array.isArray(inner)) return `[${inner.map(write)}]`;
      if (typeof inner !== 'object' || inner === null) return JSON.stringify(inner);
      const members = Object.entries(inner).flatMap(([name, member]) => {
        const earlier = ['1', '{"a":1,"b":[1]}', '[1,{"a":2}]'][choices.next().value];
        return [...(earlier ? [earlier] : []), write(member)].map((text) => `${JSON.stringify(name)}:${text}`);
      });
      return `{${members}}`;
    };
    return write(value);
  });

/** By jsonc-parser, which shares no code with the library. */
export function parseJsonc(text) {
  const problems = [];
  const value = jsonc.parse(text.replace('\ufeff', ''), problems, { allowTrailingComma: true });
  expect(problems, text).toEqual([]);
  return value;
}

/** Cuts a string or bytes into pieces of these lengths, over and over. */
export function* cut(whole, lengths) {
  for (let start = 0, turn = 0; start < whole.length; turn++) {
    const end = start + lengths[turn % lengths.length];
    yield whole.slice(start, end);
    start = end;
  }
}

export const pieceLengths = fc.oneof(
  fc.constant([1]),
  fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
  fc.constant([1e6]),
);

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
