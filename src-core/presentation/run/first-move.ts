import { formatCount, formatGrowth } from '../format.ts';
import { INDICATOR_LABELS } from '../indicator-labels.ts';
import { growthRate, planIndicators } from '../../model/indicators.ts';
import { indicatorName } from './indicator-table.ts';
import { listNames } from '../names.ts';
import { moneyText } from '../phrases.ts';
import { wasStopped, type Plan } from '../../model/result.ts';
import type { RunAnalysis } from './analysis.ts';
import { stockByStation } from './stock.ts';
import type { Column, Table } from '../table.ts';

/** The leader's plan beside what it would get by merely taking turns with its followers. */
export interface FirstMove {
  sentences: string[];
  table: Table;
  heldTable?: Table;
}

const COMPARED = new Set(['profit', 'served', 'cars', 'spaces']);
const ONE_CENT = 0.01;

/** A plan for operation is judged by its forecast, and any other by the step model. */
const profitOf = (plan: Plan): number => plan.forecast?.profit ?? plan.profit;

function worthSentences({ result, operators, scenario }: RunAnalysis, turns: Plan[]): string[] {
  const money = (amount: number): string => moneyText(amount, scenario.currency);
  const [leader, ...followers] = result.plans.map(profitOf);
  const inTurns = turns.map(profitOf);
  const gain = leader - inTurns[0];
  if (gain < ONE_CENT) {
    if (wasStopped(result.status)) {
      return ['The run stopped before it could tell what moving first is worth.'];
    }
    return [`The search found nothing for ${operators[0]} to gain by moving first.`];
  }
  const rate = growthRate(leader, inTurns[0]);
  const growth = rate === null ? '' : ` (${formatGrowth(rate)})`;
  const opening = result.planFor === 'operation' ? 'Moving' : 'In the step model, moving';
  return [
    `${opening} first is worth ${money(gain)} a day to ${operators[0]}${growth}: ` +
      `if ${operators.length > 2 ? 'all' : 'the two'} merely took turns, it would earn ${money(inTurns[0])}.`,
    ...followers.map(
      (profit, index) =>
        `${operators[index + 1]} would then earn ${money(inTurns[index + 1])} instead of ${money(profit)}.`,
    ),
  ];
}

function turnsTable(analysis: RunAnalysis, turns: Plan[]): Table {
  const { scenario, operators, result } = analysis;
  const [inTurns, indicators] = [turns, result.plans].map((plans) =>
    planIndicators(scenario, plans).map((own, index) => ({
      ...own,
      profit: profitOf(plans[index]),
    })),
  );
  const isForecast = result.planFor === 'operation';
  const compared = INDICATOR_LABELS.filter(
    ({ key }) => COMPARED.has(key) && !(isForecast && key === 'served'),
  );
  return {
    title: 'What moving first is worth',
    note:
      'Taking turns: each operator answers the rest until none changes its plan. ' +
      (isForecast ? 'Profits are forecasts.' : 'Figures are the step model’s.'),
    columns: [
      { label: 'Operator', unit: 'text' },
      { label: 'Indicator', unit: 'text' },
      { label: 'Taking turns', unit: 'decimal' },
      { label: 'This plan', unit: 'decimal' },
      { label: 'Change', unit: 'growth' },
    ],
    rows: operators.flatMap((name, index) =>
      compared.map((indicator) => {
        const { key, unit } = indicator;
        const [before, after] = [inTurns[index][key], indicators[index][key]];
        return [
          name,
          indicatorName(indicator, scenario.currency),
          { value: before, unit },
          { value: after, unit },
          growthRate(after, before),
        ];
      }),
    ),
  };
}

function heldTable(analysis: RunAnalysis, turns: Plan[], held: number[]): Table {
  const { scenario, result, operators, stations } = analysis;
  const [stock] = stockByStation(analysis);
  const figures = [
    'Capacity',
    `${operators[0]}: spaces`,
    `${operators[0]}: most cars parked`,
    `${operators[0]}: spaces when taking turns`,
    ...operators.slice(1).map((name) => `${name}: spaces`),
  ];
  return {
    title: 'Held stations',
    columns: [
      { label: 'Station', unit: 'text' },
      ...figures.map((label): Column => ({ label, unit: 'count' })),
    ],
    rows: held.map((station) => [
      stations[station],
      scenario.stations[station].capacity,
      result.plans[0].spaces[station],
      Math.max(...stock[station]),
      turns[0].spaces[station],
      ...result.plans.slice(1).map(({ spaces }) => spaces[station]),
    ]),
  };
}

/** Undefined unless the result holds a take-turns equilibrium. */
export function firstMove(analysis: RunAnalysis): FirstMove | undefined {
  const { result, network, operators, stations } = analysis;
  const turns = result.takeTurns?.plans;
  if (!turns || turns.length < 2) return undefined;
  const sentences = worthSentences(analysis, turns);
  const table = turnsTable(analysis, turns);
  const held = (result.heldStations ?? []).flatMap((id) => network.stationIndex.get(id) ?? []);
  if (held.length === 0) return { sentences, table };

  const names = listNames(held.map((station) => stations[station]));
  sentences.push(
    `To keep ${listNames(operators.slice(1))} out, ${operators[0]} holds spaces at ` +
      `${formatCount(held.length, 'station')}: ${names}.`,
  );
  return { sentences, table, heldTable: heldTable(analysis, turns, held) };
}
