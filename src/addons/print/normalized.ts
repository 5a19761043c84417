import type { Key } from '../../engine/model/data.js';
import { normalizedPath } from '../../engine/model/location.js';
import type { Query } from '../../engine/syntax/ast.js';
import { hasExtension, singularKeys } from '../../engine/syntax/nodes.js';
import { dialectRefusal, refusal } from './refusal.js';

const countsFromEnd = (key: Key): boolean => typeof key === 'number' && key < 0;

/** The Normalized Path of RFC 9535, section 2.7. */
export function printNormalized(query: Query): string {
  if (hasExtension(query.segments)) throw dialectRefusal();
  const keys = singularKeys(query);
  if (keys && !keys.some(countsFromEnd)) return normalizedPath(keys);
  throw refusal(
    keys ? 'A Normalized Path has no index from the end' : 'A Normalized Path has only single names and indices',
    'nodes() gives the path of each match',
  );
}
