/** An integer is a `bigint` and a float a `number`, because kubectl refuses to compare the two. */
export type Constant = boolean | bigint | number;

/** Turns a list of values into the next list. */
export type Step =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'field'; readonly name: string }
  | { readonly kind: 'wildcard' | 'descend' }
  /** The word that closes a range. It selects nothing, and the steps around it still run. */
  | { readonly kind: 'end' }
  | { readonly kind: 'index'; readonly index: bigint }
  | {
      readonly kind: 'slice';
      readonly start?: bigint | undefined;
      readonly end?: bigint | undefined;
      readonly step?: bigint | undefined;
    }
  | { readonly kind: 'union'; readonly options: readonly Step[][] }
  | { readonly kind: 'exists'; readonly left: Step[] }
  | { readonly kind: 'comparison'; readonly left: Step[]; readonly operator: string; readonly right: Step[] }
  /** `range`, `end`, or a mistake that kubectl reports only if it gets there. */
  | { readonly kind: 'word'; readonly word: string; readonly refuse: () => never };

/** One `{…}`, or the text between two. */
export type Action =
  | { readonly role: 'print' | 'range'; readonly steps: readonly Step[] }
  /** `refuse` is for when no range is open. */
  | { readonly role: 'end'; readonly steps: readonly Step[]; readonly refuse: () => never };
