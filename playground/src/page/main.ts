// Joins the editors, the query worker, the panels and the link.
import type { Text } from '@codemirror/state';
import type { QueryService, Sent } from '../query/query-worker.js';
import { WorkerClient } from '../workers/client.js';
import { copyOnClick, toast } from './clipboard.js';
import { showCode } from './code-panels.js';
import { createDocumentEditor, reveal, showHighlights, showInvalidJson } from './document-editor.js';
import { button, byId, debounced, messageOf } from './dom.js';
import { replaceText } from './editor.js';
import { onFile } from './files.js';
import { fragmentOf, linkedJson, MAX_LINKED_LENGTH, readFragment } from './link.js';
import { focusMatch, showMatches } from './match-list.js';
import { onUsePath, showPath } from './path-bar.js';
import { onSystemPicked, pickedSystem, pickSystem, showPrinted } from './print-panel.js';
import { createQueryEditor, showProblem } from './query-editor.js';
import { SAMPLES, type Sample } from './samples.js';

const LIST_STEP = 100;
const MINIFIED_LINE_LENGTH = 500;
const MAX_FILE_SIZE = 50_000_000;

const engine = new WorkerClient<QueryService>(
  () => new Worker(new URL('../query/query-worker.ts', import.meta.url), { type: 'module' }),
  15,
);
const legacySwitch = byId<HTMLInputElement>('legacy');
const sampleMenu = byId<HTMLSelectElement>('sample');

/** Counts changes, so that an answer to an earlier state is dropped. */
let revision = 0;
let listLength = LIST_STEP;

const documentEditor = createDocumentEditor({
  onEdit() {
    notify('');
    showPath(undefined);
    changed();
  },
  onPasteOver: welcomeOwnJson,
  onCursor: (offset) => void findPath(offset),
});
const queryEditor = createQueryEditor({
  onEdit: changed,
  suggest: (query) => engine.call('complete', withDocument({ ...question(), query })).catch(() => undefined),
});

const question = () => ({
  // A line that is copied from a file or a terminal brings its end along.
  query: queryEditor.state.doc.toString().replace(/\n\s*$/, ''),
  isLegacy: legacySwitch.checked,
});
const shortJson = () => linkedJson(documentEditor.state.doc);

const sentTo = new WeakMap<Worker, Text>();

function withDocument<Input>(input: Input): (worker: Worker) => Input & Sent {
  return (worker) => {
    const { doc } = documentEditor.state;
    const text = sentTo.get(worker) === doc ? undefined : doc.toString();
    sentTo.set(worker, doc);
    return { ...input, text };
  };
}

const runSoon = debounced(run, () => (documentEditor.state.doc.length > 1_000_000 ? 250 : 30));
// Safari refuses more than about three changes of the address a second.
const saveLinkSoon = debounced(saveLink, () => 350);

function changed(): void {
  revision++;
  listLength = LIST_STEP;
  byId('results').ariaBusy = 'true';
  runSoon();
  saveLinkSoon();
}

async function run(): Promise<void> {
  const asked = revision;
  showExamples();
  const answer: Partial<ReturnType<QueryService['run']>> | undefined = await engine
    .call('run', withDocument({ ...question(), listLength }))
    .catch((error) => ({ problem: { severity: 'error' as const, message: messageOf(error) } }));
  if (!answer || asked !== revision) return;
  const { matches, problem, invalidJson, dataType } = answer;
  showProblem(queryEditor, problem);
  showInvalidJson(documentEditor, invalidJson);
  showHighlights(documentEditor, matches?.highlights);
  const missing = dataType ? 'Type a query to see what it selects.' : 'Paste JSON, drop a file or pick a sample.';
  const whyNone = invalidJson ? 'The JSON is not valid.' : problem ? 'The message under the query says why.' : missing;
  showMatches(matches, whyNone, (match) => reveal(documentEditor, match));
  showCode(answer);
  showPrinted(answer.printed);
  byId('results').ariaBusy = 'false';
}

async function findPath(offset: number): Promise<void> {
  const { doc } = documentEditor.state;
  const path = await engine.call('pathAt', withDocument({ offset })).catch(() => undefined);
  if (doc === documentEditor.state.doc) showPath(path);
}

function notify(message: string): void {
  byId('notice').textContent = message;
}

function useQuery(query: string): void {
  replaceText(queryEditor, query, 'end');
}

const queriesOf = (sample: Sample) => (legacySwitch.checked ? sample.legacyQueries : sample.queries);
let shownExamples: readonly string[] | undefined;

function showExamples(): void {
  const text = shortJson();
  const sample = SAMPLES.find(({ json }) => json === text);
  sampleMenu.value = sample?.name ?? '';
  const examples = sample && queriesOf(sample);
  // Making the buttons anew would take the focus from the one just pressed.
  if (examples === shownExamples) return;
  shownExamples = examples;
  byId('examples').replaceChildren(...(examples ?? []).map((query) => button('', () => useQuery(query), query)));
}

/** An example's query says nothing about the user's own JSON, and would greet it with errors. */
function leaveExample(): void {
  if (shownExamples?.includes(question().query)) useQuery('$');
}

function welcomeOwnJson(): void {
  leaveExample();
  formatIfMinified();
}

function formatIfMinified(): void {
  const { length, lines } = documentEditor.state.doc;
  if (length / lines < MINIFIED_LINE_LENGTH) return;
  // Nobody can read minified JSON, and the editor loses its place in a line of megabytes.
  format().then(
    (isDone) => isDone && toast('Formatted for reading. Undo brings back the original.'),
    () => {}, // It stays as it is, and if it is not valid the page says so.
  );
}

async function openFile(file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_SIZE) throw new Error('It is larger than 50 MB. The tjp command reads any size.');
    const bytes = new Uint8Array(await file.arrayBuffer());
    const text = await engine.call('decode', () => bytes);
    if (text === undefined) return;
    replaceText(documentEditor, text, 'start');
    welcomeOwnJson();
  } catch (error) {
    notify(`${file.name} was not opened. ${messageOf(error)}`);
  }
}

async function format(): Promise<boolean> {
  const { doc } = documentEditor.state;
  const text = await engine.call('format', withDocument({}));
  if (text === undefined || doc !== documentEditor.state.doc) return false;
  replaceText(documentEditor, text, 'start');
  return true;
}

function saveLink(): string {
  const { query, isLegacy } = question();
  history.replaceState(null, '', fragmentOf(query.slice(0, MAX_LINKED_LENGTH), shortJson(), isLegacy, pickedSystem()));
  return location.href;
}

function loadLink(address: string): void {
  const { query, json, isLegacy, system, isJsonOmitted } = readFragment(new URL(address).hash);
  const [sample] = SAMPLES;
  legacySwitch.checked = isLegacy;
  pickSystem(system);
  if (!isJsonOmitted) replaceText(documentEditor, json ?? sample.json, 'start');
  else notify('The JSON was too long to be kept in this link. Paste it, or drop its file here.');
  useQuery(query ?? (json === undefined ? queriesOf(sample)[0] : '$'));
  changed();
  formatIfMinified();
}

sampleMenu.append(...SAMPLES.map(({ name }) => new Option(name)));
sampleMenu.onchange = () => {
  const sample = SAMPLES.find(({ name }) => name === sampleMenu.value) ?? SAMPLES[0];
  replaceText(documentEditor, sample.json, 'start');
  useQuery(queriesOf(sample)[0]);
};
legacySwitch.onchange = changed;
onSystemPicked(saveLinkSoon);
// Served by itself, the playground has no manual around it.
byId('manual').hidden = !/\/playground\/(?:index\.html)?$/.test(location.pathname);
byId('format').onclick = () => format().catch((error) => notify(messageOf(error)));
byId('clear').onclick = () => {
  leaveExample();
  replaceText(documentEditor, '', 'start');
  documentEditor.focus();
};
onUsePath((path) => {
  useQuery(path);
  queryEditor.focus();
});
byId('more').onclick = async () => {
  const firstNew = listLength;
  listLength += LIST_STEP;
  await run();
  focusMatch(firstNew);
};
copyOnClick('copy-values', () => engine.call('values', withDocument(question())));
copyOnClick('copy-link', saveLink, () =>
  shortJson() === undefined
    ? 'Link copied without the JSON, which is too long for it'
    : 'Link copied, with the JSON in it',
);
onFile(openFile);
// By the time of the event, a pending save may have replaced the address.
addEventListener('hashchange', ({ newURL }) => loadLink(newURL));
loadLink(location.href);
