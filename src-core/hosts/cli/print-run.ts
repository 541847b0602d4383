import { firstMove } from '../../model/analysis/first-move.ts';
import { indicatorTable } from '../../model/analysis/indicator-table.ts';
import { analyseRun, type Run } from '../../model/analysis/run.ts';
import { trustFigures } from '../../model/analysis/trust.ts';
import { planIndicators } from '../../model/indicators.ts';
import { planGap } from '../../model/result.ts';
import type { Terminal } from './terminal.ts';

export function printRun(run: Run, terminal: Terminal): void {
  const analysis = analyseRun(run);
  terminal.printTable(indicatorTable(analysis));
  for (const { label, value } of trustFigures(analysis)) terminal.print(`${label}: ${value}`);
  const lead = firstMove(analysis);
  if (lead) terminal.printTable(lead.table);
  for (const note of run.result.notes ?? []) terminal.print(note);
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
