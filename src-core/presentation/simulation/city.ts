/** The city's view: what travellers and streets get from a plan, whoever earns from it. */
import { ratio, sum } from '../../model/numbers.ts';
import { summariseSimulation, type SimulationSummary } from '../../model/simulation-summary.ts';
import { formatCount, formatFigure } from '../format.ts';
import { marketOperators } from '../names.ts';
import { roundedCount, shareText } from '../phrases.ts';
import type { Cell, Column, Figure, Table } from '../table.ts';
import { describeDays, type SimulatedRun } from './days.ts';

export const CITY_VIEW = 'The city’s view';
export const CITY_NOTE = 'Means of the simulated days. A trip counts in the zone where it starts.';

/** One figure of the city's view. It reads as undefined for a run that does not have it. */
export interface CityMeasure {
  label: string;
  unit: Figure['unit'];
  of(summary: SimulationSummary): number | null | undefined;
}

interface Area {
  demand: number;
  served: number;
  spaces: number;
}

const AREA_MEASURES: (Omit<CityMeasure, 'of'> & { of(area: Area): number | null })[] = [
  { label: 'Trips served', unit: 'count', of: ({ served }) => served },
  { label: 'Trips lost', unit: 'count', of: ({ demand, served }) => Math.max(0, demand - served) },
  { label: 'Share served', unit: 'percent', of: ({ demand, served }) => ratio(served, demand) },
  { label: 'Kerb spaces', unit: 'count', of: ({ spaces }) => spaces },
  { label: 'Trips per space', unit: 'decimal', of: ({ served, spaces }) => ratio(served, spaces) },
];

const zoneName = (zone: string): string => zone || 'No zone';

function wholeCity({ demand, served, spaces }: SimulationSummary): Area {
  return { demand, served: sum(served), spaces: sum(spaces) };
}

export function summaryOf({ scenario, result, simulation }: SimulatedRun): SimulationSummary {
  return summariseSimulation(scenario, result.plans, simulation);
}

/** What to set side by side for several runs: the whole city, then each operator's share. */
export function cityMeasures(operators: string[]): CityMeasure[] {
  const shares = operators.map((name, operator): CityMeasure => ({
    label: `${name}: share of trips`,
    unit: 'percent',
    of: ({ served }) =>
      operator < served.length ? ratio(served[operator], sum(served)) : undefined,
  }));
  return [
    ...AREA_MEASURES.map((measure) => ({
      ...measure,
      of: (summary: SimulationSummary) => measure.of(wholeCity(summary)),
    })),
    { label: 'Empty km', unit: 'count', of: ({ emptyKm }) => sum(emptyKm) },
    ...(operators.length > 1 ? shares : []),
  ];
}

/** Trips served and lost in each zone that any of the runs has. */
export function zoneMeasures(summaries: SimulationSummary[]): CityMeasure[] {
  const zones = new Set(summaries.flatMap((summary) => summary.zones.map(({ zone }) => zone)));
  return [...zones].flatMap((zone) =>
    AREA_MEASURES.slice(0, 2).map(({ label, unit, of }) => ({
      label: `${zoneName(zone)}: ${label.toLowerCase()}`,
      unit,
      of(summary: SimulationSummary) {
        const area = summary.zones.find((own) => own.zone === zone);
        return area && of(area);
      },
    })),
  );
}

function zoneTable(summary: SimulationSummary): Table {
  const row = (name: string, area: Area): Cell[] => [
    name,
    area.demand,
    ...AREA_MEASURES.map(({ of }) => of(area) ?? ''),
  ];
  const whole = row('Whole city', wholeCity(summary));
  const zones = summary.zones.map((area) => row(zoneName(area.zone), area));
  return {
    title: 'Service by zone',
    note: zones.length > 0 ? CITY_NOTE : 'Give the stations zones to see these figures for each.',
    columns: [
      { label: 'Zone', unit: 'text' },
      { label: 'Trips wanted', unit: 'count' },
      ...AREA_MEASURES.map(({ label, unit }): Column => ({ label, unit })),
    ],
    ...(zones.length > 0 ? { rows: zones, total: whole } : { rows: [whole] }),
  };
}

function operatorTable({ served, spaces, emptyKm }: SimulationSummary, names: string[]): Table {
  return {
    title: 'Service by operator',
    note: 'Empty km are driven by staff, by day and at night.',
    columns: [
      { label: 'Operator', unit: 'text' },
      { label: 'Trips served', unit: 'count' },
      { label: 'Share of trips', unit: 'percent' },
      { label: 'Kerb spaces', unit: 'count' },
      { label: 'Share of spaces', unit: 'percent' },
      { label: 'Empty km', unit: 'count' },
    ],
    rows: names.map((name, operator) => [
      name,
      served[operator],
      ratio(served[operator], sum(served)) ?? '',
      spaces[operator],
      ratio(spaces[operator], sum(spaces)) ?? '',
      emptyKm[operator],
    ]),
  };
}

export function cityTables(run: SimulatedRun): Table[] {
  const summary = summaryOf(run);
  const names = marketOperators(run.scenario, run.result.plans.length);
  return [zoneTable(summary), operatorTable(summary, names)];
}

function zoneSentences({ zones }: SimulationSummary): string[] {
  const ranked = zones
    .filter(({ demand }) => demand > 0)
    .map(({ zone, demand, served }) => ({ name: zoneName(zone), share: served / demand }))
    .sort((one, other) => one.share - other.share);
  if (ranked.length < 2) return [];
  const [worst, best] = [ranked[0], ranked[ranked.length - 1]].map(
    ({ name, share }) => `${shareText(share)} (${name})`,
  );
  return [`By zone, the share of trips served runs from ${worst} to ${best}.`];
}

export function citySentences(run: SimulatedRun): string[] {
  const summary = summaryOf(run);
  const { demand, served, spaces } = wholeCity(summary);
  const count = (value: number): string => formatFigure(roundedCount(value), 'count');
  return [
    `Over ${describeDays(run.simulation)}, ${count(served)} of ${count(demand)} trips a day are ` +
      `served from ${formatCount(spaces, 'kerb space')}, and staff drive ` +
      `${count(sum(summary.emptyKm))} km a day in empty cars.`,
    ...zoneSentences(summary),
  ];
}
