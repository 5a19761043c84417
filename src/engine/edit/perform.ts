// Chooses the writers for the changes of one call, and runs them.
import type { Run } from '../budget/run.js';
import { applyChanges, type ValueFor } from './apply.js';
import { CopyWriter } from './copy-writer.js';
import { relinkCycles } from './cycles.js';
import { treeOf } from './find-changes.js';
import { InPlaceWriter } from './in-place-writer.js';
import type { Change, Edit } from './model.js';
import { type PatchOperation, PatchWriter } from './patch.js';
import { MAX_CHANGES_OF_SEVERAL_PATHS, replaceEach } from './short-cuts.js';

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
  /** Whether `areSeparate` holds for the paths. The changes of an `update` then come deepest first. */
  readonly hasSeparatePaths: boolean;
}

/** Gives the new document. If it throws, the data is as it was. */
export function performEdit(
  { edits, changes, valueFor, run, hasSeparatePaths }: PlannedEdit,
  options: WriteOptions | undefined,
): unknown {
  const mutate = !!options?.mutate;
  const onPatch = options?.onPatch;
  const request = edits[0]?.request;
  const onlyWritesValues = request?.kind === 'update' || (request?.kind === 'set' && !request.createParents);
  const suitsShortCut = hasSeparatePaths && (edits.length === 1 || changes.length <= MAX_CHANGES_OF_SEVERAL_PATHS);
  if (suitsShortCut && onlyWritesValues && !mutate && !onPatch)
    return replaceEach(run.root, changes, valueFor, edits.length > 1);

  const tree = treeOf(changes);
  const patchWriter = onPatch && new PatchWriter(tree, run, mutate);
  const writer = mutate ? new InPlaceWriter() : new CopyWriter();
  let result: unknown;
  let patches: [PatchOperation[], PatchOperation[]] | undefined;
  try {
    result = tree.root ? applyChanges(tree, writer, valueFor) : run.root;
    patches = patchWriter?.operations(result);
    if (edits.some(({ plan }) => plan.context.onCycle === 'skip')) relinkCycles(tree, run);
    writer.finish();
  } catch (error) {
    if (writer instanceof InPlaceWriter) writer.rollBack();
    throw error;
  }
  if (patches) onPatch?.(...patches);
  return result;
}
