import { comparedRoles, runColumns, type Comparison } from './comparison.ts';
import { roleName } from '../names.ts';
import type { Run } from '../run/analysis.ts';
import { operatorSettings, runSettings, scenarioSettings, type Setting } from '../run/settings.ts';
import { formatCell, type Cell, type Table } from '../table.ts';

const SHOWN = { label: '', unit: 'text' } as const;

function allSettings(run: Run, hasRivals: boolean): Map<string, Setting> {
  const { scenario, result } = run;
  const ofOperators = result.plans.flatMap((_, index) =>
    operatorSettings(scenario.operators[index]).map((setting) => ({
      ...setting,
      label: hasRivals ? `${roleName(index)}: ${setting.label.toLowerCase()}` : setting.label,
    })),
  );
  const settings: Setting[] = [
    { label: 'Scenario', value: scenario.name },
    ...runSettings(run),
    ...(result.market === 'single' ? [] : [{ label: 'Operators', value: result.plans.length }]),
    ...scenarioSettings(scenario),
    ...ofOperators,
  ];
  return new Map(settings.map((setting) => [setting.label, setting]));
}

function isSame(one: Setting, other: Setting): boolean {
  return JSON.stringify([one.value, one.detail]) === JSON.stringify([other.value, other.detail]);
}

/** A setting that reads like the baseline's but is not, such as demand moved to another hour. */
function cellAgainst(setting: Setting, reference: Setting): Cell {
  const text = formatCell(setting.value, SHOWN);
  const onlyLooksSame = text === formatCell(reference.value, SHOWN) && !isSame(setting, reference);
  return onlyLooksSame ? `${text}, but differs in detail` : setting.value;
}

/** Inputs and options in which at least two runs differ. One that a run lacks is left empty. */
export function inputDifferenceTable(comparison: Comparison): Table {
  const byRun = comparison.runs.map((run) =>
    allSettings(run, comparedRoles(comparison).length > 1),
  );
  const labels = new Set(byRun.flatMap((settings) => [...settings.keys()]));
  const rows = [...labels].flatMap((label) => {
    const settings = byRun.map((own) => own.get(label));
    const present = settings.filter((setting) => setting !== undefined);
    const reference = settings[comparison.baseline] ?? present[0];
    if (present.every((setting) => isSame(setting, reference))) return [];
    return [
      [label, ...settings.map((setting) => (setting ? cellAgainst(setting, reference) : ''))],
    ];
  });
  return {
    title: 'What differs',
    note:
      rows.length > 0
        ? 'Inputs and options that are not listed are the same wherever they apply.'
        : 'These runs have the same inputs and options.',
    columns: runColumns(comparison, 'Input'),
    rows,
  };
}
