import { stationNames, operatorLabel } from '../names.ts';
import type { Cell, Column, Table } from '../table.ts';
import { formatCount } from '../format.ts';
import { growthRate } from '../../model/indicators.ts';
import { mean, ratio, sum } from '../../model/numbers.ts';
import {
  meanByPosition,
  type HoldOut,
  type PlanTrial,
  type Policy,
  type ReplayedDay,
} from '../../model/replay/replay.ts';
import {
  dailyProfits,
  policiesOf,
  POLICY_NAMES,
  replayedOperators,
  stationsByLoss,
  type ReplayedRun,
} from './replayed-run.ts';

const POLICY_NOTES: Record<Policy, string> = {
  foresight: 'With foresight, each day is run in the best possible way.',
  firstCome: 'Under first come, travellers book in turn and no car is moved by day.',
};

export function replayProfitTable(run: ReplayedRun): Table {
  const { scenario, replay } = run;
  const operators = replayedOperators(run);
  const demand = mean(replay.days.map((day) => day.demand));
  const rows = replay.promisedProfit.flatMap((promised, operator): Cell[][] => [
    [operatorLabel(operators, operator, 'Promised'), promised, '', '', '', '', '', ''],
    ...policiesOf(replay).map((policy) => {
      const profits = dailyProfits(replay, policy, operator);
      const served = replay.meanServed[policy]?.[operator] ?? 0;
      return [
        operatorLabel(operators, operator, POLICY_NAMES[policy]),
        mean(profits),
        growthRate(mean(profits), promised),
        Math.min(...profits),
        Math.max(...profits),
        profits.filter((profit) => profit < 0).length,
        served,
        ratio(served, demand),
      ];
    }),
  ]);
  return {
    title: 'Promised and earned',
    note: policiesOf(replay)
      .map((policy) => POLICY_NOTES[policy])
      .join(' '),
    columns: [
      { label: 'Basis', unit: 'text' },
      { label: 'Profit a day', unit: 'money', measure: scenario.currency },
      { label: 'Against promise', unit: 'growth' },
      { label: 'Worst day', unit: 'money' },
      { label: 'Best day', unit: 'money' },
      { label: 'Days at a loss', unit: 'count' },
      { label: 'Trips served', unit: 'count' },
      { label: 'Share of demand', unit: 'percent' },
    ],
    rows,
  };
}

export function replayDayTable(run: ReplayedRun): Table {
  const { scenario, replay } = run;
  const operators = replayedOperators(run);
  const policies = policiesOf(replay);
  const profitColumns = operators.flatMap((_, operator) =>
    policies.map((policy): Column => {
      const label = operatorLabel(operators, operator, POLICY_NAMES[policy]);
      return { label, unit: 'money', measure: scenario.currency };
    }),
  );
  const figures = (day: ReplayedDay): number[] => [
    ...operators.flatMap((_, index) => policies.flatMap((key) => day[key]?.profit[index] ?? [])),
    day.demand,
    sum(day.firstCome.served),
    day.lost.noCar,
    day.lost.noSpace,
  ];
  const name = ({ date }: ReplayedDay): string =>
    replay.holdOut?.dates.includes(date) ? `${date} (held out)` : date;
  return {
    title: 'Day by day',
    note: 'Profits, then the trips wanted, served and lost under first come.',
    columns: [
      { label: 'Day', unit: 'text' },
      ...profitColumns,
      { label: 'Demand', unit: 'count' },
      { label: 'Served', unit: 'count' },
      { label: 'No car', unit: 'count' },
      { label: 'No space', unit: 'count' },
    ],
    rows: replay.days.map((day) => [name(day), ...figures(day)]),
    total: ['Mean', ...meanByPosition(replay.days.map(figures))],
  };
}

export function replayLossTable(run: ReplayedRun): Table {
  const { scenario, result, replay } = run;
  const names = stationNames(scenario);
  const plans = result.plans.slice(0, replay.promisedProfit.length);
  const { noCar, noSpace } = replay.lostByStation;
  return {
    title: 'Trips lost by station',
    note: 'Trips a day, first come: no car to leave in, or no space to arrive at.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Spaces', unit: 'count' },
      { label: 'Cars', unit: 'count' },
      { label: 'No car', unit: 'decimal' },
      { label: 'No space', unit: 'decimal' },
    ],
    rows: stationsByLoss(replay).map((station) => [
      names[station],
      sum(plans.map((plan) => plan.spaces[station])),
      sum(plans.map((plan) => plan.cars[station])),
      noCar[station],
      noSpace[station],
    ]),
    total: ['All stations', '', '', sum(noCar), sum(noSpace)],
  };
}

export function namedTrials(holdOut: HoldOut): [name: string, trial: PlanTrial][] {
  return [
    ['Mean-day plan', holdOut.meanDayPlan],
    ['Plan for history', holdOut.historyPlan],
  ];
}

export function holdOutTable(run: ReplayedRun, holdOut: HoldOut): Table {
  const operators = replayedOperators(run);
  const training = formatCount(run.replay.days.length - holdOut.dates.length, 'training day');
  return {
    title: 'Both plans on days that neither saw',
    note:
      `Profit a day. Both plans are made from the ${training} alone, and then meet the ` +
      `${formatCount(holdOut.dates.length, 'held-out day')}.`,
    columns: [
      { label: 'Plan', unit: 'text' },
      { label: 'Cars', unit: 'count' },
      { label: 'Spaces', unit: 'count' },
      { label: 'Promised', unit: 'money', measure: run.scenario.currency },
      { label: 'Training, foresight', unit: 'money' },
      { label: 'Held out, foresight', unit: 'money' },
      { label: 'Held out, first come', unit: 'money' },
    ],
    rows: operators.flatMap((_, operator) =>
      namedTrials(holdOut).map(([name, trial]) => [
        operatorLabel(operators, operator, name),
        trial.cars[operator],
        trial.spaces[operator],
        trial.promisedProfit[operator],
        trial.trainingProfit.foresight?.[operator] ?? null,
        trial.heldOutProfit.foresight?.[operator] ?? null,
        trial.heldOutProfit.firstCome[operator],
      ]),
    ),
  };
}

/** Every table of a replay, in reading order. */
export function replayTables(run: ReplayedRun): Table[] {
  const { holdOut } = run.replay;
  return [
    replayProfitTable(run),
    ...(holdOut ? [holdOutTable(run, holdOut)] : []),
    replayDayTable(run),
    replayLossTable(run),
  ];
}
