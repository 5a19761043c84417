// Chooses the writers for the changes of one call, and runs them.
import type { Run } from '../budget/run.js';
import { isDirect } from '../evaluation/locator.js';
import { applyChanges, type ValueFor } from './apply.js';
import { CopyWriter } from './copy-writer.js';
import { relinkCycles } from './cycles.js';
import { treeOf } from './find-changes.js';
import { InPlaceWriter } from './in-place-writer.js';
import type { Change, Edit } from './model.js';
import { type PatchOperation, PatchWriter } from './patch.js';
import { replaceEach } from './short-cuts.js';

export interface WriteOptions {
  readonly mutate?: boolean | undefined;
  readonly onPatch?: ((patch: PatchOperation[], inverse: PatchOperation[]) => unknown) | undefined;
}

/** Gives the new document. If it throws, the data is as it was. */
export function performChanges(
  edits: readonly Edit[],
  changes: readonly Change[],
  valueFor: ValueFor,
  run: Run,
  options: WriteOptions | undefined,
): unknown {
  const { mutate = false, onPatch } = options ?? {};
  const mayHaveCycles = edits.some(({ plan }) => plan.context.onCycle === 'skip');
  const [only] = edits;
  if (only && edits.length === 1 && !mutate && !onPatch && !mayHaveCycles && suitsReplaceEach(only))
    return replaceEach(run.root, changes, only.plan.query.segments.length, valueFor);

  const tree = treeOf(changes);
  const patchWriter = onPatch && new PatchWriter(tree, run, mutate);
  const writer = mutate ? new InPlaceWriter() : new CopyWriter();
  let result: unknown;
  let patches: [PatchOperation[], PatchOperation[]] | undefined;
  try {
    result = tree.root ? applyChanges(tree, writer, valueFor) : run.root;
    patches = patchWriter?.operations(result);
    if (mayHaveCycles) relinkCycles(tree, run);
    writer.finish();
  } catch (error) {
    if (writer instanceof InPlaceWriter) writer.rollBack();
    throw error;
  }
  if (patches) onPatch?.(...patches);
  return result;
}

function suitsReplaceEach({ request, plan }: Edit): boolean {
  const onlyWritesValues = request.kind === 'update' || (request.kind === 'set' && !request.createParents);
  return onlyWritesValues && plan.query.segments.length > 0 && isDirect(plan.segments());
}
