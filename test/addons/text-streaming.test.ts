// The streaming editor, in this process, against the library's edits of the same data.
import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import { append, insert, JsonPath, JsonPathEditError, nodes, remove, rename, set } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { StreamingDecider } from '../../src/addons/text/deciding/while-streaming.js';
import { Editor } from '../../src/addons/text/writing/editor.js';
import { NewValue } from '../../src/addons/text/writing/new-value.js';
import { editOf } from '../../src/engine/edit/model.js';
import { DEFAULT_ENGINE } from '../../src/engine/evaluation/engine.js';
import { documents, queries } from '../support/arbitraries.js';
import {
  cut,
  parseJsonc as parse,
  pieceLengths,
  spelled,
  spelledAsJsonc,
  withRepeatedNames,
} from '../support/json-texts.js';

const VALUE = { x: [] };

function editText(text, kind, query, { createParents = false, lengths = [1e6], where, maxBufferLength = 1e8 } = {}) {
  const edit = editOf(
    { kind, createParents, newName: kind === 'rename' ? 'c' : undefined },
    DEFAULT_ENGINE.planOf(query),
  );
  const decider = new StreamingDecider(edit, new NewValue(JSON.stringify(VALUE)), where);
  const editor = new Editor((opener) => decider.decideTopLevel(opener), {
    limits: DEFAULT_ENGINE.limits,
    maxBufferLength,
    jsonc: true,
  });
  const output = [...cut(text, lengths)].flatMap((chunk) => [...editor.write(chunk)]);
  editor.scanner.end();
  if (editor.failure) throw editor.failure.error;
  return [...output, ...editor.flush()].join('');
}

const LIBRARY = {
  set: (data, query, createParents) => set(data, query, VALUE, { createParents }),
  insert: (data, query) => insert(data, query, VALUE),
  remove: (data, query) => remove(data, query),
  append: (data, query, createParents) => append(data, query, VALUE, { createParents }),
  rename: (data, query) => rename(data, query, 'c'),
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
    if (error.name !== JsonPathEditError.name) throw error;
    return { refusal: error.message };
  }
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
      else if (JsonPath.parse(query).isSingular) expect(actual.refusal).toEqual(expected.refusal);
      // A stream does not look inside what it replaces, where the library may find a parent that it cannot build.
      else if (kind !== 'set' || !query.includes('..')) expect(actual.refusal).toEqual(expect.any(String));
    }),
  );
});

/** The offset and the text of each comment. */
function commentsIn(text) {
  const comments = [];
  jsonc.visit(text, { onComment: (offset, length) => comments.push([offset, text.slice(offset, offset + length)]) });
  return comments;
}

const isSubsequence = (part, whole) =>
  whole.reduce((found, item) => found + Number(item === part[found]), 0) === part.length;

test('every comment stays, unless it is inside what goes, or on a line with what is removed', () => {
  fc.assert(
    fc.property(spelledAsJsonc(documents), edits, (text, { kind, query, createParents }) => {
      const { result } = outcomeOf(() => editText(text, kind, query, { createParents }));
      if (result === undefined) return;
      const tree = jsonc.parseTree(text, [], { allowTrailingComma: true });
      const gone = (/set|remove/.test(kind) ? nodes(parse(text), query) : [])
        .map(({ keys }) => jsonc.findNodeAtLocation(tree, keys))
        .map((node) => (kind === 'remove' && node.parent.type === 'property' ? node.parent : node));
      const kept = commentsIn(text).filter(
        ([at]) => !gone.some(({ offset, length }) => at > offset && at < offset + length),
      );
      const textsOf = (comments) => comments.map(([, comment]) => comment);
      const blanked = commentsIn(text).reduce(
        (all, [at, { length }]) => all.slice(0, at) + ' '.repeat(length) + all.slice(at + length),
        text,
      );
      const isBeside = ([at]) =>
        kind === 'remove' &&
        gone.some(({ offset, length }) =>
          /^[ \t,]*$/.test(at < offset ? blanked.slice(at, offset) : blanked.slice(offset + length, at)),
        );
      const left = textsOf(commentsIn(result));
      expect(isSubsequence(left, textsOf(kept)), result).toBe(true);
      expect(isSubsequence(textsOf(kept.filter((comment) => !isBeside(comment))), left), result).toBe(true);
    }),
  );
});

test('a record that is dropped takes its line along, however the text is cut', () => {
  const line = fc.tuple(fc.constantFrom('', ' ', '\x1e'), fc.nat(3), fc.constantFrom('\n', '\r\n', ' \n'));
  fc.assert(
    fc.property(fc.array(line), pieceLengths, (lines, lengths) => {
      const textOf = (some) => some.map(([lead, n, end]) => `${lead}{"n":${n}}${end}`).join('');
      const edited = editText(textOf(lines), 'remove', '$', { lengths, where: ({ n }) => n > 1 });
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
  ['remove', '$.rows[?@.id > 5]'],
  ['remove', '$..id'],
  ['remove', '$.rows'],
  ['insert', '$.rows[0]'],
  ['insert', '$.rows[3000]'],
  ['append', '$.rows'],
  ['append', '$..tags'],
])('%s at %s holds no more than a row, and keeps the layout', (kind, query) => {
  const text = JSON.stringify({ rows }, null, '\t');
  const expected = JSON.stringify(LIBRARY[kind]({ rows }, query), null, '\t');
  expect(editText(text, kind, query, { lengths: [1000], maxBufferLength: 100 })).toBe(expected);
});

test('of a repeated name, a buffered value edits the copies that a streamed one does', () => {
  // The first of each pair selects the same as the second, but needs the whole array or the whole document.
  const pairs = (rest) => [
    [`$[-1]${rest}`, `$[0]${rest}`],
    [`$[?$]${rest}`, `$[*]${rest}`],
    [`$[?@]${rest}`, `$[*]${rest}`],
  ];
  const rest = fc.array(fc.constantFrom('.a', '.b', '.*', '..a', '[?@ == 1]', '[?@.a]', '[-1]'), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(withRepeatedNames(documents), rest, fc.constantFrom('remove', 'rename'), (inner, steps, kind) => {
      for (const pair of pairs(steps.join(''))) {
        const [buffered, streamed] = pair.map((query) => outcomeOf(() => editText(`[${inner}]`, kind, query)).result);
        expect(buffered, pair[0]).toBe(streamed);
      }
    }),
  );
  expect(editText('{"a":1,"a":2,"x":2}', 'remove', '$[?@ == $.x]')).toBe('{"a":1}');
  expect(editText('[{"u":{"pw":1},"u":{"pw":2}}]', 'remove', '$[-1].u.pw')).toBe('[{"u":{},"u":{}}]');
});

test('filters at every level of a deep value take no stack', () => {
  const text = `${'{"a":'.repeat(9000)}1${'}'.repeat(9000)}`;
  expect(editText(text, 'remove', '$..[?@ == 1]')).toBe(text.replace('"a":1', ''));
});
