import { heldOutDates } from '../../../src-core/model/replay/replay.ts';
import type { Run } from '../../../src-core/presentation/run/analysis.ts';

/** Each value is also the address's `tab`. */
const VIEWS = [
  { value: 'step-model', label: 'Indicators' },
  { value: 'demand', label: 'Demand' },
  { value: 'stock', label: 'Cars through the day' },
  { value: 'movements', label: 'Trips and relocations' },
  { value: 'replay', label: 'Replay' },
] as const;

export type StepModelView = (typeof VIEWS)[number]['value'];

/** A replay is offered only where one is stored, or where days were held out for one. */
export function stepModelViews({ scenario, result, replay }: Run): (typeof VIEWS)[number][] {
  const hasReplay = replay !== undefined || heldOutDates(scenario, result).length > 0;
  return VIEWS.filter(({ value }) => value !== 'replay' || hasReplay);
}
