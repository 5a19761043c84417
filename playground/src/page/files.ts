import { byId } from './dom.js';

/** Calls back with a file that is chosen, or dropped anywhere on the page. */
export function onFile(open: (file: File) => void): void {
  const input = byId<HTMLInputElement>('file');
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    const [file] = input.files ?? [];
    if (file) open(file);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
  };

  const handle = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // The editors would insert the file at the cursor, and read it as UTF-8 whatever it is.
    event.stopPropagation();
    event.preventDefault();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (file && event.type === 'drop') open(file);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle, { capture: true });
}
