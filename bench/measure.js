import { do_not_optimize, measure } from 'mitata';

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/**
 * The time of each action in nanoseconds: the best of its medians over several rounds. The actions take
 * turns, so that a slow spell of the machine does not fall on one alone.
 */
export async function timesOf(actions) {
  const times = actions.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [position, action] of actions.entries()) {
      const { p50 } = await measure(() => do_not_optimize(action()), {
        min_cpu_time: 150e6,
        min_samples: 5,
        batch_samples: 512,
      });
      times[position] = Math.min(times[position], p50);
    }
  }
  return times;
}

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

export const rounded = (number) => Number(number.toPrecision(number < 100 ? 2 : 3)).toLocaleString('en');

export function duration(nanoseconds) {
  const scale = Math.max(0, Math.min(3, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${rounded(nanoseconds / 1000 ** scale)} ${['ns', 'µs', 'ms', 's'][scale]}`;
}

export function printTable(title, header, rows) {
  console.log(`\n${title}\n`);
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}
