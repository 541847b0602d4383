import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import { waterfallChart } from '../../presentation/charts/waterfall.ts';
import { assumptionSentences, assumptionTables } from '../../presentation/run/assumptions.ts';
import { firstMove } from '../../presentation/run/first-move.ts';
import { headlines, type Headline } from '../../presentation/run/headlines.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { ENGINE_NAMES, MARKET_NAMES } from '../../presentation/names.ts';
import { relocationTable } from '../../presentation/run/relocation-table.ts';
import type { RunAnalysis } from '../../presentation/run/analysis.ts';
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
import { policiesOf } from '../../presentation/replay/replayed-run.ts';
import { replaySentences } from '../../presentation/replay/summary.ts';
import { replayTables } from '../../presentation/replay/tables.ts';
import { CHART_HEIGHT, chartBlock, tableBlock } from '../document.ts';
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
  allocationSections,
  firstMoveSections,
  daySections,
  relocationSection,
  searchSections,
  serviceSections,
} from './run-sections.ts';

const UNTRIED =
  'These figures hold if every day brings exactly the demand planned for. Days that vary usually ' +
  'earn less, and a replay of the plan shows by how much.';

export function describeRun({ result, stations }: RunAnalysis): string {
  const size = formatCount(stations.length, 'station');
  return [MARKET_NAMES[result.market], ENGINE_NAMES[result.engine], size].join(' · ');
}

/** The plan, then the first word on leading and on real days: their sections say the rest. */
function findings(run: RunAnalysis): string[] {
  const { replay, result, total } = run;
  const isUntried = !replay && !result.plans[0].days && total.served > 0;
  return [
    ...summarySentences(run),
    ...(isUntried ? [UNTRIED] : []),
    ...(firstMove(run)?.sentences.slice(0, 1) ?? []),
    ...(replay ? replaySentences({ ...run, replay }).slice(0, 1) : []),
  ];
}

/** With a replay, the promised and replayed profits fill a row of their own. */
function headlineRows(run: RunAnalysis): Headline[][] {
  const all = headlines(run);
  if (!run.replay) return [all];
  const profits = 1 + policiesOf(run.replay).length;
  return [all.slice(0, profits), all.slice(profits)];
}

function summarySection(run: RunAnalysis): Section {
  const isCrowded = run.replay !== undefined || run.operators.length > 1;
  const blocks: Block[] = [
    { kind: 'headlines', rows: headlineRows(run), operators: run.operators },
    { kind: 'list', title: 'Recommended plan', items: findings(run) },
    tableBlock(trustTable(run)),
  ];
  if (run.total.spaces > 0) {
    blocks.push(
      chartBlock(
        'From fares to profit',
        waterfallChart(run, PRINT_THEME),
        isCrowded ? CHART_HEIGHT.lowest : CHART_HEIGHT.usual,
      ),
    );
  }
  return { title: 'Summary', blocks };
}

function tableSection(table: Table): Section {
  return { title: table.title, blocks: [tableBlock(table)] };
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

function sections(run: RunAnalysis): Section[] {
  const { replay } = run;
  return [
    summarySection(run),
    ...allocationSections(run),
    ...firstMoveSections(run),
    ...(replay ? [replaySection({ ...run, replay })] : []),
    ...serviceSections(run),
    ...daySections(run),
    tableSection(indicatorTable(run)),
    tableSection(stationTable(run)),
    relocationSection(run),
    ...searchSections(run),
    assumptionSection(run.scenario, assumptionSentences(run)),
    repeatSection(recordTable(record(run)), runCommands(run), unknownOptionsCaveats([run])),
  ];
}

function tables(run: RunAnalysis): Table[] {
  const { replay } = run;
  const move = firstMove(run);
  return [
    indicatorTable(run),
    trustTable(run),
    stationTable(run),
    relocationTable(run),
    serviceByHourTable(run),
    serviceByStationAndHourTable(run),
    stockTable(run),
    ...[move?.table, move?.heldTable].filter((table) => table !== undefined),
    ...(replay ? replayTables({ ...run, replay }) : []),
    ...assumptionTables(run.scenario),
    recordTable(record(run), runCommands(run)),
  ];
}

export function runReport(run: RunAnalysis): ReportContent {
  return {
    kind: 'Carsharing plan',
    title: run.scenario.name,
    subtitle: describeRun(run),
    findings: findings(run),
    sections: () => sections(run),
    tables: () => tables(run),
  };
}
