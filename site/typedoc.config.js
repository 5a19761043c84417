import { readFileSync } from 'node:fs';
import { keepCodeInHeadings } from './plugin.js';

// The guides come in the order of the README's table.
const guides = [...readFileSync('../README.md', 'utf8').matchAll(/^\| \[.*?\]\((docs\/\w[\w-]*\.md)\)/gm)];

export default {
  name: 'typed-jsonpath',
  entryPoints: ['../src/index.ts', '../src/addons/*/index.ts'],
  tsconfig: '../tsconfig.json',
  readme: '../README.md',
  projectDocuments: [...guides.map(([, file]) => `../${file}`), '../CHANGELOG.md'],
  out: 'dist',
  includeVersion: true,
  plugin: ['./plugin.js', './short-signatures.js'],
  customCss: 'style.css',
  markdownItLoader: keepCodeInHeadings,
  headings: { readme: false, document: true },
  navigation: { includeFolders: false },
  groupOrder: ['Documents', 'Functions', 'Variables', 'Classes', 'Constructors', 'Methods', '*'],
  kindSortOrder: ['Function', 'Variable', 'Class'],
  sortEntryPoints: false,
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  disableSources: true,
  hideGenerator: true,
  highlightLanguages: ['typescript', 'javascript', 'json', 'shellscript', 'shellsession'],
  requiredToBeDocumented: ['Module', 'Function', 'Class', 'Interface', 'TypeAlias', 'Variable', 'Method'],
  treatWarningsAsErrors: true,
  validation: { notDocumented: true, invalidLink: true, invalidPath: true, rewrittenLink: true, notExported: false },
};
