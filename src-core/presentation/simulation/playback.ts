/** The typical simulated day, cut into frames that a map can show. */
import type { Allocation } from '../../model/result.ts';
import type { Playback } from '../../model/simulation.ts';

export const FRAME_MINUTES = 10;

export interface Frame {
  /** Cars parked at each station as the frame ends, of all operators. */
  parked: number[];
  /** Those under way at any time within it. */
  drives: Playback['drives'];
  /** Trips lost within it, by station. */
  lost: number[];
}

/** The minutes up to `minute`, which counts from `time.start`. At 0, the day has not begun. */
export function frameAt({ drives, lost }: Playback, plans: Allocation[], minute: number): Frame {
  const from = minute - FRAME_MINUTES;
  const parked = plans[0].cars.map((_, station) =>
    plans.reduce((cars, plan) => cars + plan.cars[station], 0),
  );
  const begun = drives.filter(({ start }) => start < minute);
  for (const drive of begun) {
    parked[drive.from]--;
    if (drive.end <= minute) parked[drive.to]++;
  }
  const lostHere = parked.map(() => 0);
  for (const { station, at } of lost) if (at >= from && at < minute) lostHere[station]++;
  return { parked, drives: begun.filter(({ end }) => end > from), lost: lostHere };
}
