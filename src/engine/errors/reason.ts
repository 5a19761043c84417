// An error's cause as data, so that `tjp` can advise a flag where the library advises an option.

export type ReasonKind =
  | 'limit-exceeded'
  | 'parent-missing'
  | 'null-parent'
  | 'past-the-end'
  | 'pointer-past-the-end'
  | 'root-removal'
  | 'getter-of-class'
  | 'parameter-missing'
  | 'unknown-function'
  | 'needs-keys'
  | 'needs-legacy'
  | 'needs-count'
  | 'needs-result'
  | 'json-comment'
  | 'json-trailing-comma'
  | 'json-bare-word'
  | 'json-encoding';

/** What the code that throws knows beyond the problem itself. */
export interface Details {
  readonly kind?: ReasonKind | undefined;
  /** The name of the limit or the parameter. For a fault in a query or in JSON, the problem without its position. */
  readonly subject?: string | undefined;
  /** The way out, for a caller of the library. */
  readonly advice?: string | undefined;
}

export interface Reason extends Details {
  /** The message without the advice. */
  readonly problem: string;
}

export function messageOf(problem: string, advice: string | undefined): string {
  if (!advice) return problem;
  return problem.includes('\n') ? `${problem}\n${advice}` : `${problem}. ${advice}`;
}
