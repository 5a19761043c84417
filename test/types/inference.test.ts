// tsd runs test-d/ on TypeScript 5.9. This runs the same files on the other compilers, with the same exactness.
import { readdirSync, readFileSync } from 'node:fs';
import ts from '@tsd/typescript';
import { expect, test } from 'vitest';
import { COMPILERS, compile, EXACTLY } from '../support/compilers.js';

/** `expectType<T>(value)` becomes `exactly<T>()(value)`. */
function withExactChecks(text) {
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.text === 'expectType') calls.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('case.ts', text, ts.ScriptTarget.Latest));
  let result = text;
  for (const {
    arguments: { pos },
  } of calls.reverse())
    result = `${result.slice(0, pos)})(${result.slice(pos)}`;
  return result.replaceAll('expectType<', 'exactly<');
}

test.each(Object.keys(COMPILERS).filter((version) => version !== '5.9'))(
  'TypeScript %s infers what 5.9 does',
  async (version) => {
    const files = {
      'exactly.d.ts': EXACTLY,
      'control.ts': withExactChecks('export {}; expectType<string | number>(String());'),
    };
    for (const name of readdirSync('test-d')) files[name] = withExactChecks(readFileSync(`test-d/${name}`, 'utf8'));
    const errors = await compile(version, files);
    expect(errors.filter(({ file }) => file !== 'control.ts')).toEqual([]);
    expect(errors).toHaveLength(1);
  },
);
