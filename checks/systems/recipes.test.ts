import { expect, test } from 'vitest';
import { COMPILERS, compile } from '../../test/support/compilers.js';
import { moduleOf, SHOP } from '../../test/support/doc-examples.js';
import { DRIVERS } from './recipes.js';

test.each(Object.keys(COMPILERS))(
  'the recipes compile on TypeScript %s, with the types of their drivers',
  async (version) => {
    const files = { 'shop.ts': SHOP, 'recipes.ts': moduleOf('docs/databases.md', () => '', { withDrivers: true }) };
    expect(await compile(version, files, { types: ['node'] }, DRIVERS)).toEqual([]);
  },
);
