import fc from 'fast-check';
import * as jsonc from 'jsonc-parser';
import { InvalidJsonError, JsonCrawler } from 'typed-jsonpath';
import { streamValues } from 'typed-jsonpath/stream';
import { expect, test } from 'vitest';
import { decodeWhole } from '../../src/engine/json/decoder.js';
import { createTextScanner } from '../../src/engine/json/document.js';
import { documents, mutationsOf } from '../support/arbitraries.js';
import { collect, cut, pieceLengths, spelled, spelledAsJsonc } from '../support/json-texts.js';

const texts = mutationsOf(spelled(fc.oneof(documents, fc.jsonValue({ maxDepth: 1 }))), [
  ...'{}[],:"-+.eE01 \n\t\u00a0',
  '\\u',
  'true',
  'nul',
]);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('the scanner accepts what JSON.parse accepts, and names one place however the text is cut', () => {
  fc.assert(
    fc.property(texts, pieceLengths, (text, lengths) => {
      const scanner = createTextScanner(undefined, true);
      const error = thrownBy(() => {
        for (const piece of cut(text, lengths)) scanner.write(piece);
        scanner.end();
      });
      if (!thrownBy(() => JSON.parse(text))) return void expect(error).toBeUndefined();
      const { line, column } = thrownBy(() => new JsonCrawler(text));
      expect(error).toBeInstanceOf(InvalidJsonError);
      expect(error).toMatchObject({ line, column });
    }),
  );
});

test('with comments allowed, it accepts what jsonc-parser accepts, and records the same value', () => {
  const valid = spelledAsJsonc(documents);
  const mutated = mutationsOf(valid, [...'{}[],:"/*\n\r 1', '//', '/*', '*/', ',]', ',,']);
  fc.assert(
    fc.property(fc.oneof(valid, mutated), pieceLengths, (text, lengths) => {
      let recorded = '';
      const scanner = createTextScanner({ begin: () => 'record', end: (_, json) => (recorded = json) }, true, true);
      const error = thrownBy(() => {
        for (const piece of cut(text, lengths)) scanner.write(piece);
        scanner.end();
      });
      const problems = [];
      const tree = jsonc.parseTree(text, problems, { allowTrailingComma: true });
      if (problems.length) return void expect(error).toBeInstanceOf(InvalidJsonError);
      expect(error).toBeUndefined();
      expect(JSON.parse(recorded)).toEqual(jsonc.getNodeValue(tree));
      expect(recorded).toHaveLength(tree.length);
    }),
  );
});

function isText(bytes) {
  try {
    decodeWhole(bytes);
    return true;
  } catch {
    return false;
  }
}

test('damaged bytes give values or an InvalidJsonError, the same however they are cut', async () => {
  const outcomeOf = (source) =>
    collect(streamValues(source, '$..*')).catch((error) => {
      expect(error).toBeInstanceOf(InvalidJsonError);
      return [error.line, error.column];
    });
  await fc.assert(
    fc.asyncProperty(
      texts,
      fc.constantFrom('utf8', 'utf16le'),
      fc.nat(),
      fc.nat(255),
      pieceLengths,
      async (text, encoding, place, byte, lengths) => {
        const bytes = Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`, encoding);
        bytes[place % bytes.length] = byte;
        const [inPieces, whole] = [await outcomeOf(cut(bytes, lengths)), await outcomeOf(bytes)];
        // A bad byte has no exact place.
        if (isText(bytes)) expect(inPieces).toEqual(whole);
        else expect([inPieces, whole]).toEqual(Array(2).fill([expect.any(Number), expect.any(Number)]));
      },
    ),
  );
});
