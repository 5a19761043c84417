// Builds the manual in site/dist: the guides and the reference by TypeDoc, with the playground beside them.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';

process.chdir(import.meta.dirname);
const run = (command) => execSync(command, { stdio: 'inherit' });

run('npm exec -- typedoc');
run('npm --prefix ../playground run build -- --logLevel warn');
cpSync('../playground/dist', 'dist/playground', { recursive: true });
console.log('The site is in site/dist. To read it, run: npm run docs:serve');
