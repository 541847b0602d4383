import { serviceByHourChart, serviceByStationChart } from '../../presentation/charts/service.ts';
import { dailyProfitChart, dailyServiceChart } from '../../presentation/charts/simulation.ts';
import { PRINT_THEME as THEME } from '../../presentation/charts/theme.ts';
import { waterfallChart } from '../../presentation/charts/waterfall.ts';
import type { RunAnalysis } from '../../presentation/run/analysis.ts';
import { indicatorTable } from '../../presentation/run/indicator-table.ts';
import { ruleCostTable } from '../../presentation/run/rule-costs.ts';
import { serviceByHourTable } from '../../presentation/run/service.ts';
import { stationTable } from '../../presentation/run/station-table.ts';
import { CITY_VIEW, citySentences, cityTables } from '../../presentation/simulation/city.ts';
import {
  describeDays,
  meansNote,
  simulatedDayTable,
  simulationSentences,
  type SimulatedRun,
} from '../../presentation/simulation/days.ts';
import {
  dispatchedOperators,
  driverTable,
  nightTable,
  thresholdGrid,
  thresholdList,
} from '../../presentation/simulation/dispatch.ts';
import { forecastTable } from '../../presentation/simulation/forecast.ts';
import type { Table } from '../../presentation/table.ts';
import { CHART_HEIGHT, chartBlock, tableBlock, type Block, type Section } from '../document.ts';

type Simulated = RunAnalysis & SimulatedRun;

const { lowest, low, usual } = CHART_HEIGHT;

/** It closes the summary. */
export function dailyProfitBlock(run: Simulated): Block {
  return chartBlock('Profit by day', dailyProfitChart(run, THEME), low);
}

function daysSection(run: Simulated): Section {
  return {
    title: `The plan on ${describeDays(run.simulation)}`,
    blocks: [
      { kind: 'list', items: simulationSentences(run) },
      chartBlock('From fares to profit', waterfallChart(run, THEME), low, meansNote(run)),
      chartBlock('Trips by day', dailyServiceChart(run, THEME), low),
      chartBlock('Trips by hour', serviceByHourChart(run, THEME), lowest),
      chartBlock('Trips by station', serviceByStationChart(run, THEME), usual),
      tableBlock(indicatorTable(run)),
    ],
  };
}

function dispatchSections(run: Simulated): Section[] {
  const tables = dispatchedOperators(run).flatMap((operator) =>
    [thresholdGrid, driverTable, nightTable].map((table) => table(run, operator)),
  );
  return tables.length > 0 ? [{ title: 'Dispatcher’s sheet', blocks: tables.map(tableBlock) }] : [];
}

function cityViewTables(run: Simulated): Table[] {
  const ruleCosts = ruleCostTable(run.scenario, run.result);
  return ruleCosts ? [...cityTables(run), ruleCosts] : cityTables(run);
}

function citySection(run: Simulated): Section {
  return {
    title: CITY_VIEW,
    blocks: [{ kind: 'list', items: citySentences(run) }, ...cityViewTables(run).map(tableBlock)],
  };
}

export function simulationSections(run: Simulated): Section[] {
  return [daysSection(run), citySection(run), ...dispatchSections(run)];
}

export function simulationTables(run: Simulated): Table[] {
  return [
    forecastTable(run, run.simulation.forecasts),
    stationTable(run),
    indicatorTable(run),
    simulatedDayTable(run),
    serviceByHourTable(run),
    ...dispatchedOperators(run).flatMap((operator) =>
      [thresholdList, driverTable, nightTable].map((table) => table(run, operator)),
    ),
    ...cityViewTables(run),
  ];
}
