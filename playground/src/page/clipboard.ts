import { byId, debounced, element, messageOf } from './dom.js';

const hideToast = debounced(
  () => byId('toast').replaceChildren(),
  () => 1500 + 40 * (byId('toast').textContent?.length ?? 0),
);

export function toast(message: string): void {
  byId('toast').textContent = message;
  hideToast();
}

async function write(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served over plain HTTP has no clipboard object.
  const { activeElement } = document;
  const holder = document.body.appendChild(element('textarea', 'offscreen', text));
  holder.select();
  const isCopied = document.execCommand('copy');
  holder.remove();
  if (activeElement instanceof HTMLElement) activeElement.focus();
  if (!isCopied) throw new Error('The browser refused.');
}

type Copied = string | undefined;

/** Makes a button copy a text, and say so. */
export function copyOnClick(id: string, text: () => Copied | Promise<Copied>, done = () => 'Copied'): void {
  byId(id).onclick = async () => {
    try {
      const copied = await text();
      if (copied === undefined) return;
      await write(copied);
      toast(done());
    } catch (error) {
      toast(`Not copied. ${messageOf(error)}`);
    }
  };
}
