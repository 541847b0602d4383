import { planIndicators } from '../../model/indicators.ts';
import { planGap } from '../../model/result.ts';
import { ENGINE_NAMES, FLOWS_NAMES, MARKET_NAMES } from '../../presentation/names.ts';
import { analyseRun, type Run } from '../../presentation/run/analysis.ts';
import { scenarioCaveats } from '../../presentation/run/caveats.ts';
import { firstMove } from '../../presentation/run/first-move.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { ruleSentences, summarySentences } from '../../presentation/run/summary.ts';
import { trustTable } from '../../presentation/run/trust.ts';
import { citySentences } from '../../presentation/simulation/city.ts';
import {
  simulatedDayTable,
  simulationSentences,
  type SimulatedRun,
} from '../../presentation/simulation/days.ts';
import {
  forecastsOf,
  forecastTable,
  groundsSentences,
  isEmptyRun,
  outlookSentences,
} from '../../presentation/simulation/forecast.ts';
import type { Terminal } from './terminal.ts';

/** A plan for operation leads with its forecast. Any other has only the step model's figures. */
export function printRun(run: Run, terminal: Terminal): void {
  const { name, result } = run;
  const analysis = analyseRun(run);
  const forecasts = forecastsOf(analysis);
  const about = [
    MARKET_NAMES[result.market],
    ENGINE_NAMES[result.engine],
    forecasts ? 'Planned for operation' : `${FLOWS_NAMES[result.flows]} flows`,
    `${result.seconds.toFixed(1)} s`,
  ];
  terminal.print(`${name}\n${about.join(' · ')}\n`);
  if (forecasts) terminal.print(`${summarySentences(analysis).join('\n')}\n`);
  if (!forecasts) terminal.printTable(indicatorTable(analysis));
  else if (!isEmptyRun(analysis)) terminal.printTable(forecastTable(analysis, forecasts));

  const lead = firstMove(analysis);
  if (lead) terminal.printTable(lead.table);
  if (lead?.heldTable) terminal.printTable(lead.heldTable);
  terminal.printTable(trustTable(analysis));
  const notes = forecasts ? [] : [...(result.notes ?? []), ...ruleSentences(analysis)];
  for (const sentence of [...(lead?.sentences ?? []), ...notes]) terminal.print(sentence);
}

/** A result file with one more field, so `verify` reads it too. */
export function printRunAsJson({ scenario, result }: Run, terminal: Terminal): void {
  const indicators = planIndicators(scenario, result.plans).map((figures, index) => ({
    operator: scenario.operators[index].name,
    ...figures,
    gap: planGap(result.plans[index]),
  }));
  terminal.printJson({ ...result, indicators });
}

export function printSimulation(run: SimulatedRun, terminal: Terminal): void {
  for (const caveat of scenarioCaveats(run.scenario)) terminal.warn(caveat);
  terminal.print(`${[...outlookSentences(run), ...groundsSentences(run)].join('\n')}\n`);
  terminal.printTable(simulatedDayTable(run));
  terminal.print([...simulationSentences(run), ...citySentences(run)].join('\n'));
}
