// Builds the manual in site/dist: the guides and the reference by TypeDoc, with a search index and the playground.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { PICTURE } from './plugin.js';
import { writeSearchIndex } from './search-index.js';

process.chdir(import.meta.dirname);
const run = (command) => execSync(command, { stdio: 'inherit' });

run('npm exec -- typedoc');
cpSync('browser', 'dist/assets', { recursive: true });
await writeSearchIndex('dist');

// A server takes `.ts` for a video. As `.txt` a file is shown, and the byte order mark says that it is UTF-8.
for (const name of readdirSync('dist/media').filter((file) => !PICTURE.test(file))) {
  writeFileSync(`dist/media/${name}.txt`, `\ufeff${readFileSync(`dist/media/${name}`, 'utf8')}`);
  rmSync(`dist/media/${name}`);
}

run('npm --prefix ../playground run build -- --logLevel warn');
cpSync('../playground/dist', 'dist/playground', { recursive: true });
console.log('The site is in site/dist. To read it, run: npm run docs:serve');
