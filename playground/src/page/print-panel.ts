// The query for the system that the user picks.
import type { Printed } from '../query/printed.js';
import { MAX_SHOWN, shortened } from '../shortened.js';
import { copyOnClick } from './clipboard.js';
import { byId } from './dom.js';

const menu = byId<HTMLSelectElement>('system');
let current: Printed | undefined;

export function showPrinted(printed: Printed | undefined): void {
  current = printed;
  const { text, reason, note } = printed?.[menu.value] ?? { reason: 'Needs a valid query.' };
  byId('printed').textContent = shortened(text ?? '', MAX_SHOWN);
  const className = text !== undefined && reason ? 'banner warning' : 'quiet';
  Object.assign(byId('printed-note'), { textContent: reason ?? note ?? '', className });
  byId<HTMLButtonElement>('copy-printed').disabled = text === undefined;
}

export const pickedSystem = (): string | undefined => (menu.selectedIndex ? menu.value : undefined);

export function pickSystem(system: string | undefined): void {
  menu.selectedIndex = Math.max(
    0,
    [...menu.options].findIndex(({ value }) => value === system),
  );
}

export function onSystemPicked(listener: () => void): void {
  menu.addEventListener('change', listener);
}

onSystemPicked(() => showPrinted(current));
copyOnClick('copy-printed', () => current?.[menu.value]?.text);
