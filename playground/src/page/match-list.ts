import type { Match, Matches } from '../query/matches.js';
import { coloured } from './colour.js';
import { button, byId, element } from './dom.js';

const list = byId('matches');
const rows = () => [...list.querySelectorAll('button')];

// The list is one stop for Tab, and the arrow keys move inside it.
list.onkeydown = (event) => {
  const all = rows();
  const at = all.indexOf(event.target as HTMLButtonElement);
  const next = all[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: all.length - 1 }[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
};
list.addEventListener('focusin', ({ target }) => {
  for (const row of rows()) row.tabIndex = row === target ? 0 : -1;
});

function headingOf({ count, isComplete }: Matches): string {
  if (count < 2) return count ? '1 match' : 'No match';
  return `${isComplete ? '' : 'More than '}${count.toLocaleString('en')} matches`;
}

export function showMatches(matches: Matches | undefined, whyNone: string, onPick: (match: Match) => void): void {
  const { listed = [], count = 0 } = matches ?? {};
  byId('count').textContent = matches ? headingOf(matches) : 'Matches';
  byId('no-matches').textContent = count ? '' : whyNone;
  byId<HTMLButtonElement>('copy-values').disabled = !count;
  byId('more').hidden = listed.length === count;
  list.replaceChildren(
    ...listed.map((match, position) => {
      const cells = [element('code', 'path', match.path), element('code', 'value', ...coloured(match.preview))];
      const row = button('', () => onPick(match), ...cells);
      row.tabIndex = position ? -1 : 0;
      return element('li', '', row);
    }),
  );
}

export const focusMatch = (position: number): void => rows()[position]?.focus();
