// What only PostgreSQL can do.
import type { JsonPathError } from '../../../engine/errors/errors.js';
import { type Database, refusal } from '../refusal.js';

export const sliceRefusal = (database: Database): JsonPathError =>
  refusal(`${database} has no slice but that of the whole array`, 'List the indices, or use some() or every()');

export const onlyMatchRefusal = (database: Database): JsonPathError =>
  refusal(`${database} has no value() of a query that may have several matches`, 'Test the matches with a filter');
