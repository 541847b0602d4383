import { allocationMap, mostSpaces } from '../../presentation/charts/allocation-map.ts';
import {
  overlaidTraceChart,
  profitComparisonChart,
  stationDifferenceChart,
} from '../../presentation/charts/comparison.ts';
import { PRINT_THEME as THEME } from '../../presentation/charts/theme.ts';
import { assumptionSentences, assumptionTables } from '../../presentation/run/assumptions.ts';
import {
  comparedRoles,
  comparisonCaveats,
  comparisonCityTable,
  comparisonIndicatorTable,
  comparisonSentences,
  comparisonTrustTable,
  runHeading,
  type Comparison,
} from '../../presentation/comparison/comparison.ts';
import { comparedGroups } from '../../presentation/comparison/generations.ts';
import { inputDifferenceTable } from '../../presentation/comparison/input-differences.ts';
import { ENGINE_NAMES, listNames, MARKET_NAMES } from '../../presentation/names.ts';
import { relocationTable } from '../../presentation/run/relocation-table.ts';
import { stationDifferenceTable } from '../../presentation/comparison/station-differences.ts';
import { stationTable } from '../../presentation/run/station-table.ts';
import { summarySentences } from '../../presentation/run/summary.ts';
import type { Table } from '../../presentation/table.ts';
import { formatCount } from '../../presentation/format.ts';
import { inStepModel } from '../../presentation/run/analysis.ts';
import type { Market } from '../../model/options.ts';
import { replayTables } from '../../presentation/replay/tables.ts';
import { CHART_HEIGHT, chartBlock, tableBlock } from '../document.ts';
import type { ReportContent, Section } from '../document.ts';
import {
  assumptionSection,
  repeatSection,
  runCommands,
  scenarioFingerprint,
  unknownOptionsCaveats,
} from './repeat.ts';
import { describeRun } from './run-report.ts';
import { generationSections } from './run-sections.ts';

const BAR_HEIGHT = 36;
const BAR_FRAME_HEIGHT = 90;
const MAP_HEIGHT = 340;

function summarySection(comparison: Comparison): Section {
  const height = Math.min(
    CHART_HEIGHT.tall,
    BAR_FRAME_HEIGHT + BAR_HEIGHT * comparison.runs.length,
  );
  return {
    title: 'Summary',
    blocks: [
      { kind: 'list', title: 'Findings', items: comparisonSentences(comparison) },
      tableBlock(comparisonTrustTable(comparison)),
      chartBlock('Profit', profitComparisonChart(comparison, THEME), height),
    ],
  };
}

function indicatorTables(comparison: Comparison): Table[] {
  const roles = comparedRoles(comparison);
  const views = roles.length > 1 ? [undefined, ...roles.keys()] : [undefined];
  return views.map((operator) => comparisonIndicatorTable(comparison, operator));
}

function cityTables(comparison: Comparison): Table[] {
  return [comparisonCityTable(comparison)].filter((table) => table !== undefined);
}

/** Where no run has rivals, the inputs of a follower are left out. */
function sharedMarket(comparison: Comparison): Market | undefined {
  return comparedRoles(comparison).length === 1 ? 'single' : undefined;
}

function stationSection(comparison: Comparison): Section {
  const table = stationDifferenceTable(comparison);
  const charts = comparison.names.flatMap((name, run) =>
    run === comparison.baseline || table.rows.length === 0
      ? []
      : chartBlock(`${name} against the baseline`, stationDifferenceChart(comparison, run, THEME)),
  );
  return { title: table.title, blocks: [...charts, tableBlock(table)] };
}

function planSection(comparison: Comparison): Section {
  const blocks = comparison.runs.map((run, index) => {
    const { scenario } = run;
    const note = [`${scenario.name} · ${describeRun(run)}.`, ...summarySentences(run)];
    const map = allocationMap(run, THEME, mostSpaces(comparison.runs));
    return chartBlock(runHeading(comparison, index), map, MAP_HEIGHT, note.join(' '));
  });
  return { title: 'The plans', blocks };
}

function searchSections(comparison: Comparison): Section[] {
  if (!comparison.runs.some(({ trace }) => trace?.length)) return [];
  const title = 'How the searches went';
  return [{ title, blocks: [chartBlock(title, overlaidTraceChart(comparison, THEME))] }];
}

function recordTable({ runs, names }: Comparison): Table {
  const headings = ['Run', 'Scenario', 'Scenario fingerprint', 'Market', 'Engine'];
  return {
    title: 'Record',
    columns: [
      ...headings.map((label) => ({ label, unit: 'text' as const })),
      { label: 'Seed', unit: 'plain' },
      { label: 'Time', unit: 'decimal', measure: 's' },
    ],
    rows: runs.map(({ scenario, result }, index) => [
      names[index],
      scenario.name,
      scenarioFingerprint(scenario),
      MARKET_NAMES[result.market],
      ENGINE_NAMES[result.engine],
      result.seed,
      result.seconds,
    ]),
  };
}

function sections(comparison: Comparison): Section[] {
  const { runs, baseline } = comparison;
  const { scenario } = runs[baseline];
  const differences = inputDifferenceTable(comparison);
  const assumed = new Set(runs.flatMap(assumptionSentences));
  const commands = runs.flatMap((run, index) => runCommands(run, `plan-${index + 1}.json`));
  const caveats = [
    'Each run, in the order above, takes its own scenario.',
    ...unknownOptionsCaveats(runs),
  ];
  return [
    summarySection(comparison),
    { title: differences.title, blocks: [tableBlock(differences)] },
    { title: 'Indicators', blocks: indicatorTables(comparison).map(tableBlock) },
    ...cityTables(comparison).map((table) => ({ title: table.title, blocks: [tableBlock(table)] })),
    stationSection(comparison),
    planSection(comparison),
    ...searchSections(comparison),
    ...generationSections(comparedGroups(comparison), comparison.currency),
    assumptionSection(
      scenario,
      [...assumed, 'The tables below are those of the baseline.'],
      sharedMarket(comparison),
    ),
    repeatSection(recordTable(comparison), commands, caveats),
  ];
}

function tables(comparison: Comparison): Table[] {
  const { runs, names, baseline } = comparison;
  const ofEachRun = runs.flatMap((run, index) => {
    const { replay } = run;
    const own = [
      ...(run.simulation ? [stationTable(run)] : []),
      stationTable(inStepModel(run)),
      ...(run.result.planFor === 'operation' ? [] : [relocationTable(run)]),
      ...(replay ? replayTables({ ...run, replay }) : []),
    ];
    return own.map((table) => ({ ...table, title: `${table.title}, ${names[index]}` }));
  });
  return [
    ...indicatorTables(comparison),
    ...cityTables(comparison),
    comparisonTrustTable(comparison),
    inputDifferenceTable(comparison),
    stationDifferenceTable(comparison),
    ...ofEachRun,
    ...assumptionTables(runs[baseline].scenario, sharedMarket(comparison)),
    recordTable(comparison),
  ];
}

export function comparisonReport(comparison: Comparison): ReportContent {
  const { runs, names, baseline } = comparison;
  const scenarios = [...new Set(runs.map(({ scenario }) => scenario.name.trim()))].filter(Boolean);
  return {
    kind: 'Comparison of plans',
    title: listNames(scenarios, 2),
    subtitle: `${formatCount(runs.length, 'run')} · Baseline: ${names[baseline]}`,
    caveats: comparisonCaveats(comparison),
    findings: comparisonSentences(comparison),
    sections: () => sections(comparison),
    tables: () => tables(comparison),
  };
}
