// The path of the value at the document's cursor.
import { shortened } from '../shortened.js';
import { copyOnClick } from './clipboard.js';
import { byId } from './dom.js';

let current: string | undefined;

copyOnClick('copy-path', () => current);

export function showPath(path: string | undefined): void {
  current = path;
  byId('path').textContent = shortened(path ?? '', 2000);
  byId('path-prompt').hidden = path !== undefined;
  for (const id of ['use-path', 'copy-path']) byId(id).hidden = path === undefined;
}

export function onUsePath(use: (path: string) => void): void {
  byId('use-path').onclick = () => current && use(current);
}
