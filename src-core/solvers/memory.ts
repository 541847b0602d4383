import { totalmem } from 'node:os';
import { badInput } from '../model/errors.ts';
import { formatCount } from '../presentation/format.ts';
import { sum } from '../model/numbers.ts';
import { trainingDays, type RunOptions } from '../model/options.ts';
import type { Scenario } from '../model/scenario.ts';

const GIGABYTE = 2 ** 30;
/** A run may take half of the machine, and no more than a thread's heap holds. */
const MOST_BYTES = 4 * GIGABYTE;
/** Peak use measured on generated cities, rounded up. HiGHS has a heap of its own. */
const BYTES_PER_SLOT = 5000;
const BYTES_PER_ROW = 2500;
const BYTES_PER_STATION_PAIR = 40;
/** The choice market keeps two operators in up to three games at once. */
const CHOICE_FACTOR = 3;

function estimateBytes(scenario: Scenario, options: RunOptions): number {
  const stations = scenario.stations.length;
  const days = options.planFor === 'history' ? trainingDays(scenario, options.holdOut) : [scenario];
  const slots = days.length * stations * (scenario.time.steps + 1);
  const rows = sum(days.map((day) => day.demand.length));
  const network = slots * BYTES_PER_SLOT + rows * BYTES_PER_ROW;
  const factor = options.market === 'choice' ? CHOICE_FACTOR : 1;
  return factor * network + stations ** 2 * BYTES_PER_STATION_PAIR;
}

/** Refuses beforehand what would run out of memory, and says what to reduce. */
export function assertFitsInMemory(
  scenario: Scenario,
  options: RunOptions,
  allowedBytes = Math.min(MOST_BYTES, totalmem() / 2),
): void {
  const needed = estimateBytes(scenario, options);
  if (needed <= allowedBytes) return;
  const gigabytes = (bytes: number): string => `${(bytes / GIGABYTE).toFixed(1)} GB`;
  const size = `${formatCount(scenario.stations.length, 'station')} × ${formatCount(scenario.time.steps, 'step')}`;
  const fewerDays = options.planFor === 'history' ? ', hold out more days' : '';
  throw badInput(
    `This run (${size}) needs about ${gigabytes(needed)} of memory, and a run may use ` +
      `${gigabytes(allowedBytes)}. Keep only the busiest stations${fewerDays}, or use longer steps, ` +
      `to make it at least ${Math.ceil((10 * needed) / allowedBytes) / 10} times smaller.`,
  );
}
