export interface Book {
  category: 'fiction' | 'reference';
  title: string;
  price: number;
  isbn?: string;
  tags: string[];
}

export interface Bicycle {
  color: string;
  price: number;
}

export interface Shop {
  store: { book: Book[]; bicycle: Bicycle };
  budget: number;
}

export interface Circle {
  kind: 'circle';
  radius: number;
}

export interface Square {
  kind: 'square';
  side: number;
}

export interface Line {
  kind: 'line';
  length: number;
  label?: { text?: string };
}

export type Shape = Circle | Square | Line;

export declare const shop: Shop;
export declare const shapes: Shape[];
export declare const untyped: unknown;
export declare const text: string;
export declare const count: number;
