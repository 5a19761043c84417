// The streaming editor, in this process, against the library's edits of the same data.
import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import { insert, JsonPath, JsonPathEditError, nodes, remove, set, update } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { Editor } from '../../src/cli/edit/editor.js';
import { Guide } from '../../src/cli/edit/guide.js';
import { NewValue } from '../../src/cli/edit/new-value.js';
import { DEFAULT_ENGINE } from '../../src/engine/evaluation/engine.js';
import { documents, queries } from '../support/arbitraries.js';
import { cut, pieceLengths, spelled, spelledAsJsonc } from '../support/json-texts.js';

const VALUE = { x: [] };

function editText(text, kind, query, { createParents = false, lengths = [1e6], where, maxBufferLength = 1e8 } = {}) {
  const guide = new Guide({ kind, plan: DEFAULT_ENGINE.planOf(query), createParents }, where);
  const options = { limits: DEFAULT_ENGINE.limits, maxBufferLength, jsonc: true };
  const editor = new Editor(guide, new NewValue(JSON.stringify(VALUE)), options);
  const output = [...cut(text, lengths)].flatMap((chunk) => [...editor.write(chunk)]);
  editor.scanner.end();
  return [...output, ...editor.flush()].join('');
}

function append(data, query, createParents) {
  const matches = nodes(data, query);
  if (createParents) set(data, query, 0, { createParents });
  if (matches.some(({ value }) => !Array.isArray(value))) throw new JsonPathEditError(query, 'not an array');
  if (createParents && !matches.length) return set(data, query, [VALUE], { createParents });
  return update(data, query, (array) => [...array, VALUE]);
}

const LIBRARY = {
  set: (data, query, createParents) => set(data, query, VALUE, { createParents }),
  insert: (data, query) => insert(data, query, VALUE),
  delete: (data, query) => remove(data, query),
  append,
};

const singular = fc
  .array(fc.constantFrom('a', 'b', 0, 0, 1, 2, -1, -2), { maxLength: 3 })
  .map((keys) => String(JsonPath.fromKeys(keys)));
const edits = fc
  .tuple(fc.constantFrom(...Object.keys(LIBRARY)), fc.oneof(queries, singular), fc.boolean())
  .map(([kind, query, creates]) => ({ kind, query, createParents: creates && /set|append/.test(kind) }));

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (!(error instanceof JsonPathEditError)) throw error;
    return { refusal: error.message };
  }
}

function parse(text) {
  const problems = [];
  const value = jsonc.parse(text, problems, { allowTrailingComma: true });
  expect(problems, text).toEqual([]);
  return value;
}

test.each([
  ['JSON', spelled, JSON.parse],
  ['JSON with comments', spelledAsJsonc, parse],
])('an edit of %s gives what the same edit of the data gives, however the text is cut', (_, spell, read) => {
  fc.assert(
    fc.property(spell(documents), edits, pieceLengths, (text, { kind, query, createParents }, lengths) => {
      const actual = outcomeOf(() => editText(text, kind, query, { createParents, lengths }));
      const expected = outcomeOf(() => LIBRARY[kind](read(text), query, createParents));
      expect(actual).toEqual(outcomeOf(() => editText(text, kind, query, { createParents })));
      if (!expected.refusal) expect(read(actual.result)).toEqual(expected.result);
      else expect(actual.refusal).toEqual(kind === 'append' ? expect.any(String) : expected.refusal);
    }),
  );
});

/** The offset and the text of each comment. */
function commentsIn(text) {
  const comments = [];
  jsonc.visit(text, { onComment: (offset, length) => comments.push([offset, text.slice(offset, offset + length)]) });
  return comments;
}

test('every comment stays, unless it is inside what is removed or replaced', () => {
  fc.assert(
    fc.property(spelledAsJsonc(documents), edits, (text, { kind, query, createParents }) => {
      const { result } = outcomeOf(() => editText(text, kind, query, { createParents }));
      if (result === undefined) return;
      const tree = jsonc.parseTree(text, [], { allowTrailingComma: true });
      const gone = (/set|delete/.test(kind) ? nodes(parse(text), query) : [])
        .map(({ keys }) => jsonc.findNodeAtLocation(tree, keys))
        .map((node) => (kind === 'delete' && node.parent.type === 'property' ? node.parent : node));
      const kept = commentsIn(text).filter(
        ([at]) => !gone.some(({ offset, length }) => at > offset && at < offset + length),
      );
      expect(commentsIn(result).map(([, comment]) => comment)).toEqual(kept.map(([, comment]) => comment));
    }),
  );
});

test('a record that is dropped takes its line along, however the text is cut', () => {
  const line = fc.tuple(fc.constantFrom('', ' ', '\x1e'), fc.nat(3), fc.constantFrom('\n', '\r\n', ' \n'));
  fc.assert(
    fc.property(fc.array(line), pieceLengths, (lines, lengths) => {
      const textOf = (some) => some.map(([lead, n, end]) => `${lead}{"n":${n}}${end}`).join('');
      const edited = editText(textOf(lines), 'delete', '$', { lengths, where: ({ n }) => n > 1 });
      expect(edited).toBe(textOf(lines.filter(([, n]) => n <= 1)));
    }),
  );
});

const rows = Array.from({ length: 3000 }, (_, id) => ({ id, tags: [] }));

test.each([
  ['set', '$.rows[*].ok'],
  ['set', '$.rows[?@.id > 5].id'],
  ['set', '$.rows'],
  ['set', '$.meta'],
  ['set', '$'],
  ['delete', '$.rows[?@.id > 5]'],
  ['delete', '$..id'],
  ['delete', '$.rows'],
  ['insert', '$.rows[0]'],
  ['insert', '$.rows[3000]'],
  ['append', '$.rows'],
  ['append', '$..tags'],
])('%s at %s holds no more than a row, and keeps the layout', (kind, query) => {
  const text = JSON.stringify({ rows }, null, '\t');
  const expected = JSON.stringify(LIBRARY[kind]({ rows }, query), null, '\t');
  expect(editText(text, kind, query, { lengths: [1000], maxBufferLength: 100 })).toBe(expected);
});
