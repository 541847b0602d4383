import { formatCount, formatFigure } from '../format.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { listNames } from '../names.ts';
import { moneyText, roundedCount, shareText } from '../phrases.ts';
import type { RunAnalysis } from './analysis.ts';
import { serviceGrid } from './service.ts';
import { stationTotals } from './station-table.ts';

const tripsText = (count: number): string => formatCount(roundedCount(count), 'trip');

function reachText(spaces: number[], stations: string[]): string {
  const used = stations.filter((_, station) => spaces[station] > 0);
  if (used.length === 1) return used[0];
  return `${used.length === stations.length ? 'all' : `${used.length} of the`} ${stations.length} stations`;
}

function operatorSentences(analysis: RunAnalysis, index: number): string[] {
  const { scenario, result, operators, stations } = analysis;
  const { spaces, cars, served, serviceRate, relocations, profit } = analysis.indicators[index];
  if (spaces === 0) return [`${operators[index]} stays out: it holds no spaces and runs no cars.`];

  const holds = `${formatCount(spaces, 'space')} at ${reachText(result.plans[index].spaces, stations)}`;
  const share = serviceRate === null ? '' : ` (${shareText(serviceRate)} of demand)`;
  const moves =
    roundedCount(relocations) > 0
      ? `moves ${formatCount(roundedCount(relocations), 'empty car')}`
      : `moves ${relocations > TOLERANCE ? 'hardly any' : 'no'} empty cars`;
  const outcome = `${profit < 0 ? 'loses' : 'earns'} ${moneyText(Math.abs(profit), scenario.currency)}`;
  return [
    `${operators[index]} holds ${holds} and runs ${formatCount(cars, 'car')}. ` +
      `In a day it serves ${tripsText(served)}${share}, ${moves} and ${outcome}.`,
  ];
}

function lostDemandSentences(analysis: RunAnalysis): string[] {
  if (analysis.total.served < TOLERANCE) return [];
  const { byStation, byPeriod, periods, total } = serviceGrid(analysis);
  if (roundedCount(total.lost) === 0) return ['All demand is served.'];
  const worst = (services: { lost: number }[]): number =>
    services.reduce((most, { lost }, index) => (lost > services[most].lost ? index : most), 0);
  const station = worst(byStation);
  return [
    `Unserved demand comes to ${tripsText(total.lost)} a day. ` +
      `${analysis.stations[station]} loses the most ` +
      `(${formatFigure(roundedCount(byStation[station].lost), 'count')}), ` +
      `and losses peak at ${periods.clocks[worst(byPeriod)]}.`,
  ];
}

function fullStationSentences(analysis: RunAnalysis): string[] {
  const held = stationTotals(analysis, 'spaces');
  const full = analysis.stations.filter(
    (_, station) =>
      held[station] > 0 && held[station] === analysis.scenario.stations[station].capacity,
  );
  return full.length > 0 ? [`Every space is taken at ${listNames(full)}.`] : [];
}

/** What the plan is, in a few plain sentences. */
export function summarySentences(analysis: RunAnalysis): string[] {
  const { plans, notes = [] } = analysis.result;
  const days = plans[0].days?.length;
  return [
    ...plans.flatMap((_, index) => operatorSentences(analysis, index)),
    ...lostDemandSentences(analysis),
    ...fullStationSentences(analysis),
    ...(days
      ? [`These are means of ${formatCount(days, 'observed day')}, each run with foresight.`]
      : []),
    ...notes,
  ];
}
