import type { Run } from '../budget/run.js';
import { isContainer, type Members } from '../model/data.js';
import { isInstance, isSingleValue } from '../model/single-values.js';

/** Whether `*`, `..` and filters must not look into this object. */
export function isLeaf(container: object, { settings }: Run): boolean {
  return isInstance(container) && (!!settings.isLeaf?.(container) || isSingleValue(container));
}

export const hasChildren = (value: unknown, run: Run): value is Members => isContainer(value) && !isLeaf(value, run);
