import { sum } from '../../../src-core/model/numbers.ts';
import { hasStaleDistances } from '../../../src-core/model/road-record.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import type { Tone } from '../../ui/tone.ts';
import { countMissingDistances } from '../edits/distances.ts';

const LABELS = {
  stations: 'Stations',
  demand: 'Demand',
  distances: 'Distances',
  day: 'Day and speed',
  operators: 'Operators',
  pins: 'Pins',
  history: 'History',
  runs: 'Runs',
};

export type EditorTab = keyof typeof LABELS;

export const EDITOR_TABS = Object.keys(LABELS) as EditorTab[];

interface TabEntry {
  id: EditorTab;
  label: string;
  badge?: string | number;
  tone?: Tone;
}

/** Each tab with what needs attention in it, or else with how much it holds. */
export function tabEntries(
  scenario: Scenario,
  faults: { tab: EditorTab }[],
  runCount: number,
): TabEntry[] {
  const faulty = Object.groupBy(faults, (fault) => fault.tab);
  const counts: Partial<Record<EditorTab, number>> = {
    pins: sum(scenario.operators.map(({ pins = [] }) => pins.length)),
    history: scenario.history?.length,
    runs: runCount,
  };
  return EDITOR_TABS.map((id) => {
    const entry = { id, label: LABELS[id] };
    if (faulty[id]) return { ...entry, badge: `${faulty[id].length} to mend`, tone: 'danger' };
    if (id === 'distances' && countMissingDistances(scenario.distanceKm ?? []) > 0) {
      return { ...entry, badge: 'Check', tone: 'warning' };
    }
    if (id === 'distances' && hasStaleDistances(scenario)) {
      return { ...entry, badge: 'Stale', tone: 'warning' };
    }
    if (id === 'demand' && scenario.demandEstimate) return { ...entry, badge: 'Estimate' };
    return { ...entry, badge: counts[id] || undefined };
  });
}
