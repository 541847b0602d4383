import { assumptionSentences, assumptionTables } from '../../presentation/run/assumptions.ts';
import { scenarioCaveats } from '../../presentation/run/caveats.ts';
import { firstMove } from '../../presentation/run/first-move.ts';
import { headlines } from '../../presentation/run/headlines.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { ENGINE_NAMES, MARKET_NAMES, TARGET_SUFFIXES } from '../../presentation/names.ts';
import { relocationTable } from '../../presentation/run/relocation-table.ts';
import { inStepModel, type RunAnalysis } from '../../presentation/run/analysis.ts';
import {
  serviceByHourTable,
  serviceByStationAndHourTable,
} from '../../presentation/run/service.ts';
import { runSettings, type Setting } from '../../presentation/run/settings.ts';
import { stationTable } from '../../presentation/run/station-table.ts';
import { stockTable } from '../../presentation/run/stock.ts';
import { summarySentences } from '../../presentation/run/summary.ts';
import type { Table } from '../../presentation/table.ts';
import { trustTable } from '../../presentation/run/trust.ts';
import { formatCount } from '../../presentation/format.ts';
import { isSimulated } from '../../presentation/simulation/days.ts';
import { isEmptyRun, planVerdict } from '../../presentation/simulation/forecast.ts';
import { replayTables } from '../../presentation/replay/tables.ts';
import { tableBlock } from '../document.ts';
import type { Block, ReportContent, Section } from '../document.ts';
import {
  assumptionSection,
  recordTable,
  repeatSection,
  runCommands,
  scenarioIdentity,
  unknownOptionsCaveats,
} from './repeat.ts';
import { replaySection } from './replay-section.ts';
import {
  allocationSection,
  firstMoveSections,
  searchSections,
  stepModelSections,
} from './run-sections.ts';
import { dailyProfitBlock, simulationSections, simulationTables } from './simulation-sections.ts';

export function describeRun({ result, stations }: RunAnalysis): string {
  const engine = ENGINE_NAMES[result.engine] + TARGET_SUFFIXES[result.planFor ?? 'demand'];
  return [MARKET_NAMES[result.market], engine, formatCount(stations.length, 'station')].join(' · ');
}

/** The plan, with the first word on leading: its section says the rest. */
function findings(run: RunAnalysis): string[] {
  return summarySentences(run, firstMove(run)?.sentences.slice(0, 1));
}

function summarySection(run: RunAnalysis): Section {
  const tiles: Block = { kind: 'headlines', rows: [headlines(run)], operators: run.operators };
  return {
    title: 'Summary',
    blocks: [
      ...(isEmptyRun(run) ? [] : [tiles]),
      { kind: 'list', title: planVerdict(run).title, items: findings(run) },
      tableBlock(trustTable(run)),
      ...(isSimulated(run) && !isEmptyRun(run) ? [dailyProfitBlock(run)] : []),
    ],
  };
}

function record(run: RunAnalysis): Setting[] {
  const { productVersion, result, scenario } = run;
  return [
    ...scenarioIdentity(scenario),
    ...runSettings(run),
    { label: 'Time taken (seconds)', value: result.seconds },
    ...(productVersion ? [{ label: 'Solved with version', value: productVersion }] : []),
  ];
}

function planSections(run: RunAnalysis): Section[] {
  const { replay } = run;
  return [
    allocationSection(run),
    ...(isSimulated(run) ? simulationSections(run) : []),
    ...firstMoveSections(run),
    ...stepModelSections(run),
    ...(replay ? [replaySection({ ...run, replay })] : []),
    ...searchSections(run),
  ];
}

function sections(run: RunAnalysis): Section[] {
  return [
    summarySection(run),
    ...(isEmptyRun(run) ? [] : planSections(run)),
    assumptionSection(run.scenario, assumptionSentences(run), run.result.market),
    repeatSection(recordTable(record(run)), runCommands(run), unknownOptionsCaveats([run])),
  ];
}

function stepModelTables(run: RunAnalysis): Table[] {
  const idealised = inStepModel(run);
  // A plan for operation is not run on the step model's day, so that day's details would mislead.
  const details =
    run.result.planFor === 'operation'
      ? []
      : [relocationTable, serviceByHourTable, serviceByStationAndHourTable, stockTable];
  return [indicatorTable, stationTable, ...details].map((table) => table(idealised));
}

function tables(run: RunAnalysis): Table[] {
  const { replay } = run;
  const move = firstMove(run);
  return [
    ...(isSimulated(run) ? simulationTables(run) : []),
    trustTable(run),
    ...stepModelTables(run),
    ...[move?.table, move?.heldTable].filter((table) => table !== undefined),
    ...(replay ? replayTables({ ...run, replay }) : []),
    ...assumptionTables(run.scenario, run.result.market),
    recordTable(record(run), runCommands(run)),
  ];
}

export function runReport(run: RunAnalysis): ReportContent {
  return {
    kind: 'Carsharing plan',
    title: run.scenario.name,
    subtitle: describeRun(run),
    caveats: scenarioCaveats(run.scenario),
    findings: findings(run),
    sections: () => sections(run),
    tables: () => tables(run),
  };
}
