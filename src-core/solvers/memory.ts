import { availableParallelism, totalmem } from 'node:os';
import { badInput } from '../model/errors.ts';
import { formatCount } from '../presentation/format.ts';
import { sum } from '../model/numbers.ts';
import { operatorCount, trainingDays, type RunOptions } from '../model/options.ts';
import type { Scenario } from '../model/scenario.ts';
import { PARAMETERS } from './operation/parameters.ts';

const GIGABYTE = 2 ** 30;
/** What a thread's heap holds. Under Electron, all threads share one heap of this size. */
const HEAP_BYTES = 4 * GIGABYTE;
/** Of a shared heap, the library, imports and reports keep this much. */
const RESERVED_BYTES = GIGABYTE;
/** Peak use measured on generated cities, rounded up. HiGHS has a heap of its own. */
const BYTES_PER_SLOT = 5000;
const BYTES_PER_ROW = 2500;
const BYTES_PER_STATION_PAIR = 40;
/** A thread that plays the choice market's game: its part by slot or row is for each operator. */
const GAME_BYTES = { fixed: 60e6, perSlotOrRow: 2200, ofAllThreads: 850e6 };

/** A row of demand or history, in one thread's copy of the scenario. */
const BYTES_PER_COPIED_ROW = 150;
/** A thread's code and working heap, before it has any data. */
const BYTES_PER_THREAD = 30 * 2 ** 20;

/** What all the runs of a process may take together. */
export function memoryBudget(
  machineBytes = totalmem(),
  sharesOneHeap = 'electron' in process.versions,
): number {
  return Math.min(machineBytes / 2, sharesOneHeap ? HEAP_BYTES - RESERVED_BYTES : Infinity);
}

function networkBytes(scenario: Scenario, options: RunOptions): number {
  const stations = scenario.stations.length;
  const days = options.planFor === 'history' ? trainingDays(scenario, options.holdOut) : [scenario];
  const slots = days.length * stations * (scenario.time.steps + 1);
  const rows = sum(days.map((day) => day.demand.length));
  const network = slots * BYTES_PER_SLOT + rows * BYTES_PER_ROW;
  const factor = options.market === 'choice' ? operatorCount('choice', scenario) : 1;
  return factor * network + stations ** 2 * BYTES_PER_STATION_PAIR;
}

function gameBytes({ stations, time, demand, operators }: Scenario): number {
  const size = stations.length * (time.steps + 1) + demand.length;
  return GAME_BYTES.fixed + GAME_BYTES.perSlotOrRow * operators.length * size;
}

/** So many keep a solve of the choice market under 1 GB, with the thread that directs them. */
export function mostGameThreads(scenario: Scenario): number {
  return Math.max(2, Math.floor(GAME_BYTES.ofAllThreads / gameBytes(scenario)) - 1);
}

/** What a run takes from the budget: its networks, and each of its threads with its own scenario. */
export function runBytes(
  scenario: Scenario,
  options: RunOptions,
  cores = availableParallelism(),
): number {
  const games = options.market === 'choice' ? Math.min(cores, mostGameThreads(scenario)) : 0;
  const fits = options.planFor === 'operation' ? Math.min(cores, PARAMETERS.mostFolds) : 0;
  const rows = sum([scenario, ...(scenario.history ?? [])].map((day) => day.demand.length));
  const copyBytes = BYTES_PER_THREAD + rows * BYTES_PER_COPIED_ROW;
  return networkBytes(scenario, options) + (1 + fits) * copyBytes + games * gameBytes(scenario);
}

/** Refuses beforehand what would run out of memory, and says what to reduce. */
export function assertFitsInMemory(
  scenario: Scenario,
  options: RunOptions,
  allowedBytes = Math.min(HEAP_BYTES, memoryBudget()),
): void {
  const needed = networkBytes(scenario, options);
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
