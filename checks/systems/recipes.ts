// Runs the recipes of the manual with real drivers, on the table of orders.ts.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { where } from 'typed-jsonpath';
import { expect } from 'vitest';
import { scratchFolder } from '../../test/support/compilers.js';
import { moduleOf, SHOP } from '../../test/support/doc-examples.js';
import { ascending, idsOf } from './orders.js';

export const DRIVERS = resolve('checks/systems/node_modules');

/** What a page exports. */
export async function recipesOf(page) {
  const files = { 'shop.ts': SHOP, 'recipes.ts': moduleOf(page, () => '', { withDrivers: true }) };
  const folder = resolve(scratchFolder(files, DRIVERS));
  const recipes = await import(join(folder, 'recipes.ts'));
  rmSync(folder, { recursive: true });
  return recipes;
}

const ODD_TEXT = `t7' or "a" = ? $1 :a \\`;

const RULES = [
  where('$.tenant == "t7" && $.total > 100.5 && $.lines[?@.amount == 2] && search($.reference, "[1-5]")'),
  where('$.tenant == "t7" && $.lines[?@.amount < $.paid] && $.created >= "2024-02-01T00:00:00.000Z" && $.paid != null'),
  where((order) => order.key('reference').oneOf(Array.from({ length: 300 }, (_, id) => `order ${id * 3}`))),
  where((order) => order.key('tenant').oneOf(['t8', ODD_TEXT]).and(order.key(ODD_TEXT).ne(ODD_TEXT))),
];

/** `run(rule)` gives rows, and `orderIn` the order in one. */
export async function expectRecipe(run, orderIn = ({ doc }) => doc) {
  for (const rule of RULES) {
    expect(idsOf(rule).length).toBeGreaterThan(0);
    expect(ascending((await run(rule)).map((row) => orderIn(row).id)), `${rule}`).toEqual(idsOf(rule));
  }
}
