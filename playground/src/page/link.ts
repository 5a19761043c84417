export interface LinkState {
  readonly query: string | undefined;
  readonly json: string | undefined;
  readonly isLegacy: boolean;
  /** The document was too long for the link. */
  readonly isJsonOmitted: boolean;
}

/** In characters of the document, and of the query. A much longer address is slow to keep up, and some browsers refuse it. */
export const MAX_LINKED_LENGTH = 50_000;

export function readFragment(fragment: string): LinkState {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  return {
    query: parameters.get('query') ?? undefined,
    json: parameters.get('json') ?? undefined,
    isLegacy: parameters.get('dialect') === 'legacy',
    isJsonOmitted: parameters.get('omitted') === 'json',
  };
}

export function fragmentOf(query: string, json: string | undefined, isLegacy: boolean): string {
  const parameters = new URLSearchParams(json === undefined ? { query, omitted: 'json' } : { query, json });
  if (isLegacy) parameters.set('dialect', 'legacy');
  return `#${parameters}`;
}
