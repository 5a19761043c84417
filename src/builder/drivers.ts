/**
 * Database drivers call these three methods on what they are given. Without them PostgreSQL would read a path's JSON as
 * a string literal, which holds for every row, and MongoDB would read a filter that chooses every document.
 */
export abstract class RefusedByDrivers {
  abstract toPostgres(): never;

  toSqlString(): never {
    return this.toPostgres();
  }

  toBSON(): never {
    return this.toPostgres();
  }
}
