import fc from 'fast-check';

/** Choices that the global seed decides. */
export function createRandom() {
  const numbers = fc.sample(fc.noBias(fc.nat()), 100_003);
  let used = 0;
  const below = (count) => numbers[used++ % numbers.length] % count;
  return { below, pick: (items) => items[below(items.length)], chance: (percent) => below(100) < percent };
}
