// Chooses the writers for the changes of one call, and runs them.
import type { Run } from '../budget/run.js';
import { applyChanges, type ValueFor } from './apply.js';
import { CopyWriter } from './copy-writer.js';
import { relinkCycles } from './cycles.js';
import { treeOf } from './find-changes.js';
import { InPlaceWriter } from './in-place-writer.js';
import type { Change, Edit } from './model.js';
import { type PatchOperation, PatchWriter } from './patch.js';

export interface WriteOptions {
  readonly mutate?: boolean | undefined;
  readonly onPatch?: ((patch: PatchOperation[], inverse: PatchOperation[]) => unknown) | undefined;
}

/** All that a writer needs. */
export interface PlannedEdit {
  readonly edits: readonly Edit[];
  readonly changes: readonly Change[];
  readonly valueFor: ValueFor;
  readonly run: Run;
}

/** Gives the new document. If it throws, the data is as it was. */
export function performEdit(
  { edits, changes, valueFor, run }: PlannedEdit,
  options: WriteOptions | undefined,
): unknown {
  const mutate = !!options?.mutate;
  const onPatch = options?.onPatch;
  const tree = treeOf(changes);
  const patchWriter = onPatch && new PatchWriter(tree, run, mutate);
  const writer = mutate ? new InPlaceWriter(!!onPatch) : new CopyWriter();
  try {
    let result = tree.root ? applyChanges(tree, writer, valueFor) : run.root;
    const patches = patchWriter?.operations(result);
    if (!mutate && edits.some(({ plan }) => plan.context.onCycle === 'skip')) result = relinkCycles(tree, result, run);
    writer.finish();
    if (patches) onPatch?.(...patches);
    return result;
  } catch (error) {
    if (writer instanceof InPlaceWriter) writer.rollBack();
    throw error;
  }
}
