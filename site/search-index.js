// Indexes the built pages with Pagefind. Each section is a record of its own, so that a result opens at its heading.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pagefind from 'pagefind';

const GUIDE = /^(?:documents\/.*|index)\.html$/;
const REFERENCE = /^(?:functions|classes|interfaces|types|variables)\/.*\.html$/;

/** Splits before a heading of a guide, or before a member in the reference. */
const SECTION_START = /(?=<h[23] id="[^"]*" class="tsd-anchor-link"|<h3 class="tsd-anchor-link" id=|<h5 id=)/;

/** What a newcomer looks for is most often in these, so browser/search.js ranks them higher. */
const BASICS = /^documents\/(?:Queries|Building_paths|Reading|Editing)\.html$/;

const BUILDER = /^(?:JsonPath|Operand|Condition|Predicate)\./;

const textOf = (html) => html.replace(/<[^>]*>/g, '').trim();

function kindOf(file) {
  // The steps of an upgrade name many features and explain none.
  if (!GUIDE.test(file) || file === 'documents/Changelog.html') return 'reference';
  return BASICS.test(file) ? 'basics' : 'guide';
}

/** A member of the builder is also found by its name alone. */
const namesOf = (title) => [...new Set([title, title.replace(BUILDER, '')])].map((name) => name.toLowerCase());

function* sectionsOf(file, html) {
  const isGuide = GUIDE.test(file);
  const content = html
    .slice(html.indexOf('<div class="col-content">'), html.indexOf('<div class="col-sidebar">'))
    .replace(
      /<ul class="tsd-breadcrumb".*?<\/ul>|<section class="tsd-panel-group tsd-index-group">.*?<\/details>/gs,
      '',
    )
    .replaceAll('<br/>', ' ');
  const page = isGuide ? textOf(/<h1.*?<\/h1>/s.exec(content)[0]) : file.split('.').at(-2);
  for (const section of content.split(SECTION_START)) {
    const [heading = '', id] = /^<h\d [^>]*?\bid="([^"]*)".*?<\/h\d>/s.exec(section) ?? [];
    // The tags before a member's name say such things as "Readonly", and a symbol after it starts its type.
    const name = textOf(
      heading.replace(/<code class="tsd-tag">.*?<\/code>|<span class="tsd-signature-symbol">.*/gs, ''),
    );
    yield {
      url: id ? `${file}#${id}` : file,
      kind: kindOf(file),
      title: id ? [page, name].join(isGuide ? ' › ' : '.') : page,
      body: section.slice(heading.length).replace(/<h1.*?<\/h1>/s, ''),
    };
  }
}

export async function writeSearchIndex(site) {
  const { index } = await pagefind.createIndex({ includeCharacters: '&|' });
  const files = readdirSync(site, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  for (const file of files.filter((name) => GUIDE.test(name) || REFERENCE.test(name))) {
    for (const { url, kind, title, body } of sectionsOf(file, readFileSync(join(site, file), 'utf8'))) {
      const name =
        kind === 'reference'
          ? namesOf(title)
              .map((one) => `<i data-pagefind-filter="name:${one}"></i>`)
              .join('')
          : '';
      const content = `<html lang="en"><body data-pagefind-filter="kind:${kind}"><h1>${title}</h1>${name}${body}</body></html>`;
      assert.deepEqual((await index.addHTMLFile({ url, content })).errors, []);
    }
  }
  assert.deepEqual((await index.writeFiles({ outputPath: join(site, 'pagefind') })).errors, []);
  await pagefind.close();
}
