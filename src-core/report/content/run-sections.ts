import { allocationBars } from '../../presentation/charts/allocation-bars.ts';
import { allocationMap } from '../../presentation/charts/allocation-map.ts';
import { generationChart, searchChart } from '../../presentation/charts/convergence.ts';
import { flowMap } from '../../presentation/charts/flow-map.ts';
import {
  serviceByHourChart,
  serviceByStationChart,
  serviceHeatMap,
} from '../../presentation/charts/service.ts';
import { stockHeatMap } from '../../presentation/charts/stock.ts';
import { PRINT_THEME as THEME } from '../../presentation/charts/theme.ts';
import { firstMove } from '../../presentation/run/first-move.ts';
import { relocationTable } from '../../presentation/run/relocation-table.ts';
import type { RunAnalysis } from '../../presentation/run/analysis.ts';
import { cellValue, type Cell, type Table } from '../../presentation/table.ts';
import { formatFigure } from '../../presentation/format.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { CHART_HEIGHT, chartBlock, tableBlock, type Block, type Section } from '../document.ts';

// Each function gives its section, or none where the run has nothing to show in it.

const { lowest, low, usual, tall, tallest } = CHART_HEIGHT;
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

export function allocationSections(run: RunAnalysis): Section[] {
  if (run.total.spaces === 0) return [];
  const blocks = [
    chartBlock('Map of the plan', allocationMap(run, THEME), mapHeight(run)),
    chartBlock('By station', allocationBars(run, THEME)),
  ];
  return [{ title: 'Spaces and cars', blocks }];
}

export function firstMoveSections(run: RunAnalysis): Section[] {
  const move = firstMove(run);
  if (!move) return [];
  const tables = move.heldTable ? [move.table, move.heldTable] : [move.table];
  const blocks: Block[] = [{ kind: 'list', items: move.sentences }, ...tables.map(tableBlock)];
  return [{ title: 'Moving first', blocks }];
}

export function serviceSections(run: RunAnalysis): Section[] {
  if (run.total.demand === 0) return [];
  const isSmall = run.stations.length <= FEW_STATIONS;
  const blocks = [
    chartBlock('By hour', serviceByHourChart(run, THEME), isSmall ? lowest : usual),
    chartBlock('By station', serviceByStationChart(run, THEME), isSmall ? lowest : tall),
  ];
  return [{ title: 'Demand served and lost', blocks }];
}

export function daySections(run: RunAnalysis): Section[] {
  const { cars, demand, served } = run.total;
  if (cars === 0) return [];
  const height = heatMapHeight(run);
  const blocks = [chartBlock('How full the stations are', stockHeatMap(run, THEME), height)];
  if (demand - served > TOLERANCE) {
    blocks.push(chartBlock('Where trips are lost', serviceHeatMap(run, 'lost', THEME), height));
  }
  return [{ title: 'Through the day', blocks }];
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

export function relocationSection(run: RunAnalysis): Section {
  const table = relocationTable(run);
  const list: Block = { kind: 'table', table, abridged: abridgeRelocations(table) };
  // Less than a car a day makes no map worth a page.
  if (run.total.relocations < 1) return { title: table.title, blocks: [list] };
  const map = flowMap(run, undefined, THEME, ['relocations']);
  return { title: table.title, blocks: [chartBlock(table.title, map, mapHeight(run)), list] };
}

export function searchSections({ trace = [], result, scenario }: RunAnalysis): Section[] {
  if (trace.length < 2) return [];
  const chart =
    result.engine === 'caga'
      ? generationChart(trace, 'upper', scenario.currency, THEME)
      : searchChart(trace, scenario, THEME);
  const title = 'How the search went';
  return [{ title, blocks: [chartBlock(title, chart, low)] }];
}
