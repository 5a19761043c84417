// Each query comes with the loop that a person would write, knowing the data and checking nothing.
import { readOpenApi, recordsOf, shop } from './data.js';

function descriptions(value, found = []) {
  if (value.description !== undefined) found.push(value.description);
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof child === 'object' && child !== null) descriptions(child, found);
  }
  return found;
}

// A copy on purpose: a loop that takes the name as an argument is slower.
function formats(value, found = []) {
  if (value.format !== undefined) found.push(value.format);
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof child === 'object' && child !== null) formats(child, found);
  }
  return found;
}

const records = recordsOf(10_000);
const openApi = readOpenApi();

export const WORKLOADS = [
  {
    name: 'singular lookup',
    data: shop,
    loops: {
      '$.store.bicycle.color': (data) => [data.store.bicycle.color],
      '$.store.book[2].title': (data) => [data.store.book[2].title],
    },
  },
  {
    name: 'small filter',
    data: shop,
    loops: {
      '$.store.book[?(@.price < 10)].title': (data) => {
        const found = [];
        for (const book of data.store.book) if (book.price < 10) found.push(book.title);
        return found;
      },
      '$.store.book[?(@.category == "fiction")].author': (data) => {
        const found = [];
        for (const book of data.store.book) if (book.category === 'fiction') found.push(book.author);
        return found;
      },
    },
  },
  {
    name: 'wildcard, 10,000 records',
    data: records,
    loops: {
      '$.users[*].name': (data) => {
        const found = [];
        for (const user of data.users) found.push(user.name);
        return found;
      },
      '$.users[*].address.zip': (data) => {
        const found = [];
        for (const user of data.users) found.push(user.address.zip);
        return found;
      },
    },
  },
  {
    name: 'filter, 10,000 records',
    data: records,
    loops: {
      '$.users[?(@.age > 40 && @.active == true)].id': (data) => {
        const found = [];
        for (const user of data.users) if (user.age > 40 && user.active === true) found.push(user.id);
        return found;
      },
      '$.users[?(@.address.city == "Lima" || @.age <= 20)].email': (data) => {
        const found = [];
        for (const user of data.users) if (user.address.city === 'Lima' || user.age <= 20) found.push(user.email);
        return found;
      },
    },
  },
  {
    name: 'object wildcards',
    data: openApi,
    loops: {
      '$.paths[*][*].operationId': ({ paths }) => {
        const found = [];
        for (const path in paths) {
          const methods = paths[path];
          for (const method in methods) {
            const { operationId } = methods[method];
            if (operationId !== undefined) found.push(operationId);
          }
        }
        return found;
      },
      '$.components.schemas[*].properties[*].type': ({ components: { schemas } }) => {
        const found = [];
        for (const schema in schemas) {
          const { properties } = schemas[schema];
          for (const property in properties) {
            const { type } = properties[property];
            if (type !== undefined) found.push(type);
          }
        }
        return found;
      },
    },
  },
  { name: '`..name`', data: openApi, loops: { '$..description': descriptions, '$..format': formats } },
];
