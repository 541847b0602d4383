import { formatCount, formatFigure } from '../format.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { describeProvenance } from '../import.ts';
import { listNames } from '../names.ts';
import { moneyText, roundedCount, shareText } from '../phrases.ts';
import type { RunAnalysis } from './analysis.ts';
import {
  forecastsOf,
  groundsSentences,
  isEmptyRun,
  outlookSentences,
} from '../simulation/forecast.ts';
import { ruleCostSentences } from './rule-costs.ts';
import { serviceTotals } from './service.ts';
import { stationTotals } from './station-table.ts';

const NAMED_STATIONS = 8;

const tripsText = (count: number): string => formatCount(roundedCount(count), 'trip');

function reachText(spaces: number[], stations: string[]): string {
  const used = stations.filter((_, station) => spaces[station] > 0);
  if (used.length === 1) return used[0];
  return `${used.length === stations.length ? 'all' : `${used.length} of the`} ${stations.length} stations`;
}

function operatorSentences(analysis: RunAnalysis, index: number): string[] {
  const { scenario, result, operators, stations } = analysis;
  const { spaces, cars, served, serviceRate, relocations, profit } = analysis.indicators[index];
  const subject = operators.length > 1 ? operators[index] : 'The plan';
  if (spaces === 0) return [`${subject} stays out: it holds no spaces and runs no cars.`];

  const holds = `${formatCount(spaces, 'space')} at ${reachText(result.plans[index].spaces, stations)}`;
  const size = `${subject} holds ${holds} and runs ${formatCount(cars, 'car')}.`;
  if (forecastsOf(analysis)) return [size];

  const share = serviceRate === null ? '' : ` (${shareText(serviceRate)} of demand)`;
  const moves =
    roundedCount(relocations) > 0
      ? `moves ${formatCount(roundedCount(relocations), 'empty car')}`
      : `moves ${relocations > TOLERANCE ? 'hardly any' : 'no'} empty cars`;
  const outcome = `${profit < 0 ? 'loses' : 'earns'} ${moneyText(Math.abs(profit), scenario.currency)}`;
  return [
    `${size} ` +
      `On the step model’s idealised day it serves ${tripsText(served)}${share}, ${moves} and ${outcome}.`,
  ];
}

function lostDemandSentences(analysis: RunAnalysis): string[] {
  if (analysis.total.served < TOLERANCE) return [];
  const { byStation, byPeriod, periods, total } = serviceTotals(analysis);
  if (roundedCount(total.lost) === 0) return ['All demand is served.'];
  const worst = (services: { lost: number }[]): number =>
    services.reduce((most, { lost }, index) => (lost > services[most].lost ? index : most), 0);
  const station = worst(byStation);
  const subject = analysis.simulation ? 'On the simulated days, unserved' : 'Unserved';
  return [
    `${subject} demand comes to ${tripsText(total.lost)} a day. ` +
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

/** Which of the stations that cost something to open are worth it. */
function openingSentences(analysis: RunAnalysis): string[] {
  const { scenario, stations } = analysis;
  const held = stationTotals(analysis, 'spaces');
  const candidates = [...stations.keys()].filter(
    (station) => scenario.stations[station].openPerDay,
  );
  if (candidates.length === 0) return [];
  const names = (isOpen: boolean): string[] =>
    candidates
      .filter((station) => held[station] > 0 === isOpen)
      .map((station) => stations[station]);
  const [open, closed] = [names(true), names(false)];
  const all = `${formatCount(candidates.length, 'station')} with a cost to open`;
  if (open.length === 0) return [`Open none of the ${all}.`];
  if (closed.length === 0) return [`Open every one of the ${all}.`];
  return [
    `Of the ${all}, open ${open.length}: ${listNames(open, NAMED_STATIONS)}. ` +
      `Leave ${listNames(closed, NAMED_STATIONS)} closed.`,
  ];
}

/** A step-model plan tells of these beside what moving first is worth. */
function heldSentences({ result, network, stations, operators }: RunAnalysis): string[] {
  const held = (result.heldStations ?? []).flatMap((id) => network.stationIndex.get(id) ?? []);
  if (held.length === 0 || result.takeTurns) return [];
  const names = listNames(held.map((station) => stations[station]));
  return [`To keep rivals out, ${operators[0]} holds every space that it may at ${names}.`];
}

/** What the city's rules cost. For a step-model plan, that is measured on its idealised day. */
export function ruleSentences({ scenario, result }: RunAnalysis): string[] {
  const sentences = ruleCostSentences(scenario, result);
  if (result.planFor === 'operation' || !result.ruleCosts?.length) return sentences;
  return [`${sentences.join(' ')} That is in the step model, not on simulated days.`];
}

function planSentences(analysis: RunAnalysis): string[] {
  const { result, simulation } = analysis;
  // Unsimulated, a plan for operation has only the step model's trips, which it was not made for.
  const hasTrips = simulation !== undefined || result.planFor !== 'operation';
  const days = simulation ? undefined : result.plans[0].days?.length;
  return [
    ...result.plans.flatMap((_, index) => operatorSentences(analysis, index)),
    ...openingSentences(analysis),
    ...heldSentences(analysis),
    ...(hasTrips ? lostDemandSentences(analysis) : []),
    ...fullStationSentences(analysis),
    ...(days
      ? [`These are means of ${formatCount(days, 'observed day')}, each run with foresight.`]
      : []),
  ];
}

/** What to expect, what the plan is, and what the forecast rests on, in a few plain sentences. */
export function summarySentences(analysis: RunAnalysis, more: string[] = []): string[] {
  const { scenario, result, simulationFailure } = analysis;
  const outlook = outlookSentences(analysis);
  const saysEnough = isEmptyRun(analysis) && outlook.length > 0;
  return [
    ...(simulationFailure ? [`The plan could not be simulated. ${simulationFailure}`] : []),
    ...outlook,
    ...(result.notes ?? []),
    ...(saysEnough ? [] : planSentences(analysis)),
    ...ruleSentences(analysis),
    ...more,
    ...groundsSentences(analysis),
    ...(scenario.importedFrom ? [describeProvenance(scenario.importedFrom)] : []),
  ];
}
