import type { Text } from '@codemirror/state';

export interface LinkState {
  readonly query: string | undefined;
  readonly json: string | undefined;
  readonly isLegacy: boolean;
  /** What the query is printed for, unless that is the menu's default. */
  readonly system: string | undefined;
  /** The document was too long for the link. */
  readonly isJsonOmitted: boolean;
}

/** In characters of the document without its indentation, and of the query. A much longer address is slow to keep up, and some browsers refuse it. */
export const MAX_LINKED_LENGTH = 50_000;

/** The document for a link: as it is, or compact if only that fits. */
export function linkedJson(document: Text): string | undefined {
  if (document.length <= MAX_LINKED_LENGTH) return document.toString();
  let compact = '';
  // No string of JSON has a line end in it, so the blanks around a line and after its first name can go.
  for (const line of document.iterLines()) {
    const trimmed = line.trim();
    if (trimmed.length > 2 * MAX_LINKED_LENGTH) return undefined;
    compact += trimmed.replace(/^("(?:[^"\\]|\\.)*":) +/, '$1');
    if (compact.length > MAX_LINKED_LENGTH) return undefined;
  }
  return compact;
}

export function readFragment(fragment: string): LinkState {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  return {
    query: parameters.get('query') ?? undefined,
    json: parameters.get('json') ?? undefined,
    isLegacy: parameters.get('dialect') === 'legacy',
    system: parameters.get('system') ?? undefined,
    isJsonOmitted: parameters.get('omitted') === 'json',
  };
}

export function fragmentOf(
  query: string,
  json: string | undefined,
  isLegacy: boolean,
  system: string | undefined,
): string {
  const parameters = new URLSearchParams(json === undefined ? { query, omitted: 'json' } : { query, json });
  if (isLegacy) parameters.set('dialect', 'legacy');
  if (system) parameters.set('system', system);
  return `#${parameters}`;
}
