// Chooses the route of an edit of a value, and runs it.
import { Run } from '../budget/run.js';
import type { PlanCompiler } from '../evaluation/plan.js';
import { applyChanges } from './apply.js';
import { CopyWriter } from './copy-writer.js';
import { relinkCycles } from './cycles.js';
import { DirectEdit, nodeOfPlace, type Performer } from './direct-edit.js';
import { ChangeFinder, treeOf } from './find-changes.js';
import { InPlaceWriter } from './in-place-writer.js';
import { PatchWriter } from './patch.js';
import { type PathTree, treeFor } from './path-tree.js';
import { type EditCall, editsOf, planEdit, valueSourceOf } from './planning.js';
import { replaceOne } from './replace-one.js';

/** Another back end. */
export interface Compiler extends PlanCompiler {
  /** Its own way to perform a direct edit. */
  readonly performerOf?: (edit: DirectEdit) => Performer;
}

/** Gives the new document. If it throws, the data is as it was. */
export function performEdit(call: EditCall, data: unknown): unknown {
  const { request, plans, context, mutate, onPatch } = call;
  if (onPatch) return performByChanges(call, data);
  const keys = request.kind === 'set' && plans.length === 1 && context.onCycle === 'throw' && plans[0]?.keys;
  const replaced = keys ? replaceOne(data, keys, call.given, !!mutate) : undefined;
  if (replaced !== undefined) return replaced;
  const onlyWritesValues = request.kind === 'update' || (request.kind === 'set' && !request.createParents);
  const tree = onlyWritesValues && !mutate && treeFor(plans);
  return tree ? performDirectly(call, data, tree) : performByChanges(call, data);
}

function performDirectly(call: EditCall, data: unknown, tree: PathTree): unknown {
  const finder = new ChangeFinder(new Run(data, call.context));
  const direct = new DirectEdit(tree, editsOf(call), valueSourceOf(call, finder, nodeOfPlace), finder);
  const compiler: Compiler | undefined = call.context.compiler;
  const perform = !call.outputOf && compiler?.performerOf?.(direct);
  return perform ? perform(direct, call.given) : direct.perform();
}

function performByChanges(call: EditCall, data: unknown): unknown {
  const { edits, changes, finder } = planEdit(call, new Run(data, call.context));
  const { run } = finder;
  const { onPatch } = call;
  const mutate = !!call.mutate;
  const tree = treeOf(changes);
  const patchWriter = onPatch && new PatchWriter(tree, run, mutate);
  const writer = mutate ? new InPlaceWriter(!!onPatch) : new CopyWriter();
  try {
    let result = tree.root ? applyChanges(tree, writer, valueSourceOf(call, finder)) : run.root;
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
