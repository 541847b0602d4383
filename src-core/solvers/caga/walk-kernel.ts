import { sum } from '../../model/numbers.ts';
import { KernelMemory, NUMBER_BYTES, padded } from '../kernel/memory.ts';
import { CAGA_KERNEL } from '../kernel/modules.generated.ts';
import type { Player } from './player.ts';
import type { RelocationMenu } from './relocation-menu.ts';
import { cellCount, type Timetable } from './timetable.ts';

/** As src-wasm/caga has them: the room for any one record, and the leads that it tabulates. */
const RECORD_BYTES = 80;
const ROUNDED_LEADS = 257;

/** The arrays that a walk reads from its caller, or leaves for it. */
export interface WalkState {
  spaces: Int32Array;
  cars: Int32Array;
  rivalSpaces: Int32Array;
  rivalStock: Float64Array;
  /** By trip. */
  served: Float64Array;
  /** By move of the menu. A walk leaves those that it does not make as they were. */
  moved: Float64Array;
  /** Cars by cell, before that step's departures. */
  stock: Float64Array;
  /** By station, before the night. */
  closingStock: Float64Array;
}

/** The functions of src-wasm/caga, bound to one operator's arrays. */
export interface WalkKernel {
  walk(
    fixedCosts: number,
    leastMargin: number,
    leastGain: number,
    estimatesShares: boolean,
  ): number;
  tighten(kept: number, lowersAll: boolean, worthFinishing: number): number;
}

interface Describing {
  describeTrip(...fields: number[]): void;
  describeMove(...fields: number[]): void;
  describeKind(...fields: number[]): void;
  prepareOdds(): void;
}

function describeDay(
  kernel: Describing,
  { kinds }: Player,
  table: Timetable,
  menu: RelocationMenu,
): void {
  const { step, from, to, parksAt, arrivalCell, viewCell, margin, limit, demand, fareLead } = table;
  const columns = [step, from, to, parksAt, arrivalCell, viewCell, margin, limit, demand, fareLead];
  for (let trip = 0; trip < table.count; trip++) {
    kernel.describeTrip(trip, ...columns.map((column) => column[trip]));
  }
  for (const [index, move] of menu.moves.entries()) {
    const { cost, gain, wantedThere, wantedHere } = move;
    kernel.describeMove(
      index,
      move.from,
      move.to,
      move.arrivalCell,
      cost,
      gain,
      wantedThere,
      wantedHere,
    );
  }
  for (const [index, { share, choiceWeights: weights }] of kinds.entries()) {
    kernel.describeKind(index, share, weights.cost, weights.cars, weights.spaces);
  }
  kernel.prepareOdds();
}

export function loadWalkKernel(
  player: Player,
  table: Timetable,
  menu: RelocationMenu,
): { kernel: WalkKernel; state: WalkState } {
  const { stationCount, steps } = player.network;
  const [cells, kindCount] = [cellCount(player.network), player.kinds.length];
  const records = (count: number): Int32Array =>
    new Int32Array((count * RECORD_BYTES) / NUMBER_BYTES);
  const arrays = Object.entries({
    stations: records(stationCount + 1),
    cells: records(cells + 1),
    trips: records(table.count),
    moves: records(menu.moves.length),
    kinds: records(kindCount),
    tripStart: table.stepStart,
    moveStart: menu.stepStart,
    spaces: new Int32Array(stationCount),
    cars: new Int32Array(stationCount),
    rivalSpaces: new Int32Array(stationCount),
    rivalStock: new Float64Array(cells),
    served: new Float64Array(table.count),
    moved: new Float64Array(menu.moves.length),
    stock: new Float64Array(cells),
    closingStock: new Float64Array(stationCount),
    oddsByFare: new Float64Array(kindCount * table.count),
    oddsByCars: new Float64Array(kindCount * ROUNDED_LEADS),
    oddsBySpaces: new Float64Array(kindCount * ROUNDED_LEADS),
  });
  const memory = new KernelMemory(
    sum(arrays.map(([, values]) => padded(values.byteLength / NUMBER_BYTES))),
  );
  const adopted = Object.fromEntries(arrays.map(([name, values]) => [name, memory.adopt(values)]));
  const kernel = memory.bind<WalkKernel & Describing>(CAGA_KERNEL, {
    ...adopted,
    stationCount,
    steps,
    tripCount: table.count,
    kindCount,
    isWhole: Number(player.isWhole),
    needsPresence: Number(player.scenario.choiceSet === 'present'),
  });
  describeDay(kernel, player, table, menu);
  return { kernel, state: adopted as typeof adopted & WalkState };
}
