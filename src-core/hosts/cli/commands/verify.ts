import type { Command } from 'commander';
import { PlannerError } from '../../../model/errors.ts';
import { formatCount, formatFigure } from '../../../presentation/format.ts';
import { loadScenario } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';

async function verify(
  scenarioPath: string,
  resultPath: string,
  { json }: { json?: boolean },
  terminal: Terminal,
): Promise<void> {
  const { readResultFile } = await import('../../../files/documents.ts');
  const { checkResult } = await import('../../../model/check/check.ts');
  const scenario = await loadScenario(scenarioPath, terminal);
  const result = readResultFile(resultPath);
  const violations = checkResult(scenario, result);
  const valid = violations.length === 0;

  if (json) {
    terminal.printJson({ valid, violations });
  } else if (valid) {
    terminal.print('Verified: every constraint holds, and every profit adds up.');
    for (const [index, { profit, forecast }] of result.plans.entries()) {
      const amount = `${formatFigure(profit, 'money')} ${scenario.currency}`;
      terminal.print(`  ${scenario.operators[index].name}: ${amount} a day in the step model`);
      if (forecast)
        terminal.print('    Its forecast is not rechecked here: see carshare simulate.');
    }
  } else {
    for (const { rule, message } of violations) terminal.print(`[${rule}] ${message}`);
  }
  if (!valid) {
    const count = formatCount(violations.length, 'violation');
    const first = violations.length === 1 ? '' : ', the first';
    const message = `${resultPath} fails the check with ${count}${first}: ${violations[0].message}`;
    throw new PlannerError('check-failed', message);
  }
}

export function registerVerify(program: Command, terminal: Terminal): void {
  program
    .command('verify')
    .summary('recheck a result')
    .description('Recheck every constraint and profit of a result, and name each one broken.')
    .argument('<scenario>', 'the scenario file')
    .argument('<result>', 'a result file, from this program or any other')
    .option('--json', 'print { valid, violations: [{ rule, message }] }')
    .addHelpText('after', examples('carshare verify city.json plan.json'))
    .action((scenario, result, flags) => verify(scenario, result, flags, terminal));
}
