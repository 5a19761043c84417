// Fills TypeDoc's search dialog from the index that search-index.js writes.
const SITE = new URL('../', import.meta.url);
const MAX_RESULTS = 8;

const dialog = document.getElementById('tsd-search');
const list = document.getElementById('tsd-search-results');
const status = document.getElementById('tsd-search-status');

// A copy of the field has none of the listeners of TypeDoc's own search.
const original = document.getElementById('tsd-search-input');
const field = original.cloneNode();
original.replaceWith(field);
status.replaceChildren();

/** The other guides mention the words of the basic ones in passing, and often in shorter sections, which score higher. */
const WEIGHT_OF_BASICS = 2;

/** Pagefind wants every word, so these would hide the best section. */
const FILLERS = /\b(?:a|an|the|how|do|I|to|in|of)\s+/gi;

/** For a word that it lacks, Pagefind settles for a mere letter, such as the `b` of some code for "banana". */
const holdsEachWord = ({ content }, text) =>
  (text.toLowerCase().match(/\p{L}{3,}/gu) ?? []).every((word) => content.toLowerCase().includes(word.slice(0, 3)));

/** Of the sections with one name, this is the likeliest to be meant: an export, and else a member of a path. */
async function likeliest(results) {
  const titles = await Promise.all(results.map(async (result) => (await result.data()).meta.title));
  const position = [/^\w+$/, /^JsonPath\./]
    .map((form) => titles.findIndex((title) => form.test(title)))
    .find((found) => found >= 0);
  return position === undefined
    ? results
    : results.filter((_, other) => other === position || !titles[other].includes('.'));
}

/** An export with just that name comes first, then the guides, and then the rest of the reference. */
async function find(text) {
  const pagefind = await import(new URL('pagefind/pagefind.js', SITE));
  const name = text.toLowerCase().replace(/\(\)$/, '');
  const filters = await pagefind.filters();
  const [named, basics, others, reference] = await Promise.all([
    Object.hasOwn(filters.name, name) ? pagefind.search(null, { filters: { name } }) : { results: [] },
    ...['basics', 'guide', 'reference'].map((kind) => pagefind.search(text, { filters: { kind } })),
  ]);
  const guides = basics.results
    .map((result) => ({ ...result, score: result.score * WEIGHT_OF_BASICS }))
    .concat(others.results)
    .sort((one, other) => other.score - one.score);
  const groups = [await likeliest(named.results), guides, reference.results];
  const byId = new Map(groups.flatMap((results) => results.slice(0, MAX_RESULTS)).map((one) => [one.id, one]));
  const sections = await Promise.all([...byId.values()].map((result) => result.data()));
  return sections.filter((section) => holdsEachWord(section, text));
}

function itemOf({ raw_url: address, meta, excerpt }, position) {
  const link = Object.assign(document.createElement('a'), { href: new URL(address, SITE), tabIndex: -1 });
  link.append(
    Object.assign(document.createElement('strong'), { textContent: meta.title }),
    // Pagefind escapes the text, and marks the words that were found.
    Object.assign(document.createElement('span'), { className: 'excerpt', innerHTML: excerpt }),
  );
  const item = Object.assign(document.createElement('li'), { id: `result-${position}`, role: 'option' });
  item.append(link);
  return item;
}

function select(item) {
  for (const one of list.children) one.ariaSelected = String(one === item);
  field.setAttribute('aria-activedescendant', item?.id ?? '');
  item?.scrollIntoView({ block: 'nearest' });
}

async function showResults() {
  const text = field.value.trim();
  list.ariaBusy = 'true';
  const found = text ? await find(text.replace(FILLERS, '')).catch(() => undefined) : [];
  if (text !== field.value.trim()) return;
  list.replaceChildren(...(found ?? []).map(itemOf));
  list.ariaBusy = 'false';
  select(list.firstElementChild);
  if (found) status.textContent = text && !found.length ? `Nothing was found for "${text}".` : '';
  else status.textContent = 'The index could not be loaded. Search needs the site to come from a web server.';
}

let shown;
field.addEventListener('input', () => {
  shown = showResults();
});

field.addEventListener('keydown', async (event) => {
  if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
  event.preventDefault();
  // A key that comes before the results is meant for them, and not for the old list.
  await shown;
  const current = list.querySelector('[aria-selected="true"]');
  if (event.key === 'Enter') current?.querySelector('a').click();
  else if (event.key === 'ArrowDown') select(current?.nextElementSibling ?? list.firstElementChild);
  else select(current?.previousElementSibling ?? list.lastElementChild);
});

// A section of this same page is shown without a load, which would leave the dialog open. It is cancelled
// and not closed, so that TypeDoc also takes its backdrop away.
list.addEventListener('click', ({ target }) => target.closest('a') && dialog.dispatchEvent(new Event('cancel')));
