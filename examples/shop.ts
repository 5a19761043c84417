// The data that the examples in the README and docs/ use.
export interface Book {
  title: string;
  price: number;
  isbn?: string;
}

export interface Shop {
  store: { book: Book[]; bicycle: { color: string; price: number } };
  budget: number;
}

export const shop: Shop = {
  store: {
    book: [
      { title: 'Emma', price: 8 },
      { title: 'Ulysses', price: 25, isbn: '0-1' },
      { title: 'Odes', price: 12, isbn: '0-2' },
    ],
    bicycle: { color: 'red', price: 399 },
  },
  budget: 10,
};

export const untyped: unknown = { user: { name: 'Ada', age: 36 } };

export const userInput: string = '"]..["price';
