import { firstMove } from '../../presentation/run/first-move.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { ENGINE_NAMES, FLOWS_NAMES, MARKET_NAMES } from '../../presentation/names.ts';
import { analyseRun, type Run } from '../../presentation/run/analysis.ts';
import { trustTable } from '../../presentation/run/trust.ts';
import { planIndicators } from '../../model/indicators.ts';
import { planGap } from '../../model/result.ts';
import type { Terminal } from './terminal.ts';

export function printRun(run: Run, terminal: Terminal): void {
  const { name, result } = run;
  const analysis = analyseRun(run);
  const about = [
    MARKET_NAMES[result.market],
    ENGINE_NAMES[result.engine],
    `${FLOWS_NAMES[result.flows]} flows`,
    `${result.seconds.toFixed(1)} s`,
  ];
  terminal.print(`${name}\n${about.join(' · ')}\n`);
  terminal.printTable(indicatorTable(analysis));

  const lead = firstMove(analysis);
  if (lead) terminal.printTable(lead.table);
  if (lead?.heldTable) terminal.printTable(lead.heldTable);
  terminal.printTable(trustTable(analysis));
  for (const sentence of [...(lead?.sentences ?? []), ...(result.notes ?? [])]) {
    terminal.print(sentence);
  }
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
