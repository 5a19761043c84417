// The chain, the canonical string and the type.
import { CREATE_ENV, moduleOf, type Snippet } from '../chain/snippet.js';
import type { CompilerService } from '../compiler/compiler-worker.js';
import { MAX_SHOWN, shortened } from '../shortened.js';
import { WorkerClient } from '../workers/client.js';
import { copyOnClick } from './clipboard.js';
import { coloured } from './colour.js';
import { byId, messageOf } from './dom.js';

const compiler = new WorkerClient<CompilerService>(
  () => new Worker(new URL('../compiler/compiler-worker.ts', import.meta.url), { type: 'module' }),
  20,
);

const texts = new Map<string, string | undefined>();
/** The module whose type is shown, or is being worked out. */
let checked: string | undefined;

for (const name of ['chain', 'canonical', 'type', 'module']) copyOnClick(`copy-${name}`, () => texts.get(name));

function offer(name: string, text: string | undefined): void {
  texts.set(name, text);
  byId<HTMLButtonElement>(`copy-${name}`).disabled = text === undefined;
}

function print(id: string, code = ''): void {
  byId(id).replaceChildren(...coloured(shortened(code, MAX_SHOWN)));
}

function show(name: string, code: string | undefined): void {
  offer(name, code);
  print(name, code);
}

function showType(type: string | undefined, note = '', noteClass = 'quiet'): void {
  show('type', type);
  byId('type').ariaBusy = 'false';
  Object.assign(byId('type-note'), { textContent: shortened(note, 1000), className: noteClass });
}

interface Code {
  readonly snippet?: Snippet;
  readonly canonical?: string;
  readonly dataType?: string | undefined;
}

export function showCode({ snippet, canonical, dataType }: Code): void {
  const source = snippet && moduleOf(snippet, dataType ?? 'unknown');
  show('chain', snippet?.needsDialect ? `${CREATE_ENV}\n${snippet.code}` : snippet?.code);
  show('canonical', canonical);
  offer('module', source);
  print('data-type', `type Data = ${dataType ?? 'unknown'};`);
  if (source === checked) return;
  checked = source;
  const whyUnknown = dataType ? '' : 'Without valid JSON, Data is unknown.';
  if (source)
    void checkType(
      source,
      snippet.needsDialect ? 'Legacy syntax has no builder methods, and is not typed.' : whyUnknown,
    );
  else showType(undefined);
}

async function checkType(source: string, note: string): Promise<void> {
  if (texts.get('type') === undefined) showType(undefined, 'Asking the TypeScript compiler…');
  byId('type').ariaBusy = 'true';
  try {
    const verdict = await compiler.call('check', () => source);
    if (!verdict || source !== checked) return;
    if (verdict.error) showType(undefined, `The chain does not compile: ${verdict.error}`, 'banner error');
    else showType(verdict.type, note);
  } catch (error) {
    if (source !== checked) return;
    checked = '';
    showType(undefined, `The compiler could not work out the type. ${messageOf(error)}`, 'banner error');
  }
}
