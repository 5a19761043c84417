// The query for the system that the user picks.
import type { Printed } from '../query/printed.js';
import { copyOnClick } from './clipboard.js';
import { byId } from './dom.js';

const menu = byId<HTMLSelectElement>('system');
let current: Printed | undefined;

export function showPrinted(printed: Printed | undefined): void {
  current = printed;
  const { text, reason } = printed?.[menu.value] ?? { reason: 'Needs a valid query.' };
  byId('printed').textContent = text ?? '';
  byId('printed-note').textContent = reason ?? '';
  byId<HTMLButtonElement>('copy-printed').disabled = text === undefined;
}

menu.onchange = () => showPrinted(current);
copyOnClick('copy-printed', () => current?.[menu.value]?.text);
