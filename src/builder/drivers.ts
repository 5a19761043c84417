/**
 * Database drivers call these three methods on what they are given. Without them PostgreSQL would read a path's JSON as
 * a string literal, which holds for every row, and MongoDB would read a filter that chooses every document.
 */
export abstract class RefusedByDrivers {
  /** mongoose calls none. It copies the own members, and may drop each that its schema lacks. On this one it throws. */
  readonly $and = 'Print it with typed-jsonpath/print';

  abstract toPostgres(): never;

  toSqlString(): never {
    return this.toPostgres();
  }

  toBSON(): never {
    return this.toPostgres();
  }
}
