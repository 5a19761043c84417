// Sorts names by how like a misspelt name they are, so that a message lists the likely ones first.

/** `NamesByLikeness<'email' | 'emoji' | 'id', 'emial'>` is a list of unions: first `'email'`, and later `'emoji'`. */
export type NamesByLikeness<Name, Wrong extends string> = [
  WithSameLetters<Name, Lowercase<Wrong>>,
  StartingWith<Name, FirstLetters<Lowercase<Wrong>, 6>>,
  StartingWith<Name, FirstLetters<Lowercase<Wrong>, 3>>,
  StartingWith<Name, FirstLetters<Lowercase<Wrong>, 2>>,
  StartingWith<Name, FirstLetters<Lowercase<Wrong>, 1>>,
];

/** The names that have these letters in any case and order, give or take one letter. */
type WithSameLetters<Name, Letters> = Name extends string
  ? HasSameLetters<Lowercase<Name>, Letters> extends true
    ? Name
    : never
  : never;

/** Takes each letter of `Text` out of `Letters`. `MayMiss` is whether one letter may still be missing there. */
type HasSameLetters<Text, Letters, MayMiss = true> = Text extends `${infer First}${infer Rest}`
  ? Letters extends `${infer Before}${First}${infer After}`
    ? HasSameLetters<Rest, `${Before}${After}`, MayMiss>
    : MayMiss extends true
      ? HasSameLetters<Rest, Letters, false>
      : false
  : Letters extends `${infer _First}${infer _Second}${string}`
    ? false
    : true;

type StartingWith<Name, Start extends string> = Name extends string
  ? Lowercase<Name> extends `${Start}${string}`
    ? Name
    : never
  : never;

/** `FirstLetters<'email', 2>` is `'em'`. */
type FirstLetters<Text, Count, Taken extends string = '', Counted extends 0[] = []> = Counted['length'] extends Count
  ? Taken
  : Text extends `${infer First}${infer Rest}`
    ? FirstLetters<Rest, Count, `${Taken}${First}`, [...Counted, 0]>
    : Taken;
