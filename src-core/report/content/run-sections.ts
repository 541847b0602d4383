import { allocationBars } from '../../presentation/charts/allocation-bars.ts';
import { allocationMap } from '../../presentation/charts/allocation-map.ts';
import { generationChart, searchChart } from '../../presentation/charts/convergence.ts';
import { flowMap } from '../../presentation/charts/flow-map.ts';
import { generationCharts } from '../../presentation/charts/generations.ts';
import { serviceHeatMap } from '../../presentation/charts/service.ts';
import { stockHeatMap } from '../../presentation/charts/stock.ts';
import { PRINT_THEME as THEME } from '../../presentation/charts/theme.ts';
import type { SeedGroup } from '../../presentation/comparison/generations.ts';
import { firstMove } from '../../presentation/run/first-move.ts';
import { relocationTable } from '../../presentation/run/relocation-table.ts';
import { flowUnit, inStepModel, type RunAnalysis } from '../../presentation/run/analysis.ts';
import { asInMarket } from '../../presentation/run/assumptions.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { stationTable } from '../../presentation/run/station-table.ts';
import { cellValue, type Cell, type Table } from '../../presentation/table.ts';
import { formatFigure } from '../../presentation/format.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { CHART_HEIGHT, chartBlock, tableBlock, type Block, type Section } from '../document.ts';

const { low, tall, tallest } = CHART_HEIGHT;
const FEW_STATIONS = 6;
const PRINTED_RELOCATIONS = 90;
const HEAT_ROW_HEIGHT = 22;
const HEAT_FRAME_HEIGHT = 90;

function mapHeight({ stations }: RunAnalysis): number {
  return stations.length > FEW_STATIONS ? tallest : tall;
}

function heatMapHeight({ stations }: RunAnalysis): number {
  return Math.min(tall, HEAT_FRAME_HEIGHT + HEAT_ROW_HEIGHT * stations.length);
}

export function allocationSection(run: RunAnalysis): Section {
  const blocks = [
    chartBlock('Map of the plan', allocationMap(run, THEME), mapHeight(run)),
    chartBlock('By station', allocationBars(run, THEME)),
    tableBlock(stationTable(run)),
  ];
  return { title: 'Spaces and cars', blocks };
}

export function firstMoveSections(run: RunAnalysis): Section[] {
  const move = firstMove(run);
  if (!move) return [];
  const tables = move.heldTable ? [move.table, move.heldTable] : [move.table];
  const blocks: Block[] = [{ kind: 'list', items: move.sentences }, ...tables.map(tableBlock)];
  return [{ title: 'Moving first', blocks }];
}

function dayBlocks(run: RunAnalysis): Block[] {
  const { cars, demand, served } = run.total;
  if (cars === 0) return [];
  const height = heatMapHeight(run);
  const blocks = [
    chartBlock('How full the stations are, idealised', stockHeatMap(run, THEME), height),
  ];
  if (demand - served > TOLERANCE) {
    blocks.push(
      chartBlock('Where trips are lost, idealised', serviceHeatMap(run, 'lost', THEME), height),
    );
  }
  return blocks;
}

/** The costliest rows, still in order of time. */
function abridgeRelocations(table: Table): Table | undefined {
  if (table.rows.length <= PRINTED_RELOCATIONS) return undefined;
  const cost = (row: Cell[]): number => Number(cellValue(row[row.length - 1]));
  const costliest = table.rows.toSorted((one, other) => cost(other) - cost(one));
  const printed = new Set(costliest.slice(0, PRINTED_RELOCATIONS));
  const all = formatFigure(table.rows.length, 'count');
  return {
    ...table,
    note:
      `${table.note} These are the ${PRINTED_RELOCATIONS} costliest of ${all} moves, and the total ` +
      'covers all. The web page and the workbook list every one.',
    rows: table.rows.filter((row) => printed.has(row)),
  };
}

function relocationBlocks(run: RunAnalysis): Block[] {
  // On paper, a list of fractions of cars would be taken for orders. The workbook has it.
  if (flowUnit(run) !== 'count' || run.total.relocations === 0) return [];
  const table = relocationTable(run);
  const map = flowMap(run, undefined, THEME, ['relocations']);
  return [
    chartBlock('Map of the idealised relocations', map, mapHeight(run)),
    { kind: 'table', table, abridged: abridgeRelocations(table) },
  ];
}

/** The day that the plan was made for. A plan for operation was made for no such day. */
export function stepModelSections(analysis: RunAnalysis): Section[] {
  if (analysis.result.planFor === 'operation') return [];
  const run = inStepModel(analysis);
  const blocks = [tableBlock(indicatorTable(run)), ...dayBlocks(run), ...relocationBlocks(run)];
  return [{ title: 'The step model’s idealised day', blocks }];
}

export function searchSections({ trace = [], result, scenario }: RunAnalysis): Section[] {
  const drawn = trace.filter((point) => point.kind === 'generation' || point.profits.length > 0);
  if (drawn.length < 2) return [];
  const chart =
    result.engine === 'caga'
      ? generationChart(trace, 'upper', scenario.currency, THEME)
      : searchChart(trace, asInMarket(scenario, result.market), THEME);
  const title = 'How the search went';
  return [{ title, blocks: [chartBlock(title, chart, low)] }];
}

/** For several runs of CAGA, in a comparison or a study. */
export function generationSections(groups: SeedGroup[], currency = ''): Section[] {
  const blocks = generationCharts(groups, currency, THEME).map(({ title, note, option }) =>
    chartBlock(title, option, low, note),
  );
  return blocks.length > 0 ? [{ title: 'Generation by generation', blocks }] : [];
}
