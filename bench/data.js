import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const openApiFile = (name) =>
  fileURLToPath(new URL(`node_modules/@octokit/openapi/generated/${name}`, import.meta.url));

export const readOpenApi = () => JSON.parse(readFileSync(openApiFile('api.github.com.json'), 'utf8'));

// Through JSON, so that objects are laid out as real input is.
const parsed = (value) => JSON.parse(JSON.stringify(value));

export const shop = parsed({
  store: {
    book: [
      { category: 'fiction', author: 'Austen', title: 'Emma', price: 8.5 },
      { category: 'fiction', author: 'Joyce', title: 'Ulysses', isbn: '0-1', price: 25 },
      { category: 'poetry', author: 'Keats', title: 'Odes', isbn: '0-2', price: 12.25 },
      { category: 'reference', author: 'Roget', title: 'Thesaurus', price: 6.75 },
    ],
    bicycle: { color: 'red', price: 399 },
  },
});

const CITIES = ['Oslo', 'Lima', 'Pune', 'Kobe', 'Graz'];

export const recordsOf = (count) =>
  parsed({
    users: Array.from({ length: count }, (_, id) => ({
      id,
      name: `user ${id}`,
      email: `user${id}@example.${id % 3 ? 'com' : 'org'}`,
      age: 18 + ((id * 37) % 60),
      active: id % 4 !== 0,
      address: { city: CITIES[(id * 7) % 5], zip: 10_000 + id },
    })),
  });
