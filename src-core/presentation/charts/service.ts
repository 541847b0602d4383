import type { EChartsOption } from 'echarts';
import { legendLabel, operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from '../run/analysis.ts';
import { serviceGrid, serviceTotals, type Service } from '../run/service.ts';
import { formatFigure } from '../format.ts';
import { sum } from '../../model/numbers.ts';
import { bars } from './bars.ts';
import { baseOption, categoryAxis, emptyChart, legend, valueAxis } from './frame.ts';
import { heatMap, timeColumns } from './heat-map.ts';
import { stationAxis, stationsAcross } from './station-axis.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip, type TooltipRow } from './tooltip.ts';

const NO_DEMAND = 'This scenario has no demand.';

const lostColour = (theme: ChartTheme): string => tint(theme, theme.neutral, 0.7);

function serviceRows(analysis: RunAnalysis, service: Service, theme: ChartTheme): TooltipRow[] {
  const trips = (count: number): string => formatFigure(count, flowUnit(analysis));
  return [
    { label: 'Trips wanted', value: trips(service.demand) },
    ...service.served.map((count, index) => ({
      label: operatorLabel(analysis.operators, index, 'Served'),
      value: trips(count),
      colour: theme.operators[index],
    })),
    { label: 'Lost', value: trips(service.lost), colour: lostColour(theme) },
  ];
}

function serviceBars(
  analysis: RunAnalysis,
  services: Service[],
  titles: string[],
  theme: ChartTheme,
): EChartsOption {
  const served = analysis.operators.map((_, index) => {
    const counts = services.map((service) => service.served[index]);
    return bars(
      legendLabel(analysis.operators, index, 'Served'),
      theme.operators[index],
      counts,
      'trips',
    );
  });
  const lost = services.map((service) => service.lost);
  return {
    ...baseOption(theme),
    legend: legend(theme),
    yAxis: valueAxis(theme, 'Trips a day'),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: titles[dataIndex],
      rows: serviceRows(analysis, services[dataIndex], theme),
    })),
    series: [...served, bars('Lost', lostColour(theme), lost, 'trips')],
  };
}

export function serviceByStationChart(analysis: RunAnalysis, theme: ChartTheme): EChartsOption {
  if (analysis.total.demand === 0) return emptyChart(theme, NO_DEMAND);
  const { byStation } = serviceTotals(analysis);
  const stations = stationAxis(theme, 'across', {
    names: analysis.stations,
    sizes: byStation.map(({ demand }) => demand),
    ranking: 'most demand',
  });
  const services = stations.order.map((station) => byStation[station]);
  const titles = stations.order.map((station) => analysis.stations[station]);
  return { ...serviceBars(analysis, services, titles, theme), ...stationsAcross(stations) };
}

export function serviceByHourChart(analysis: RunAnalysis, theme: ChartTheme): EChartsOption {
  if (analysis.total.demand === 0) return emptyChart(theme, NO_DEMAND);
  const { byPeriod, periods } = serviceTotals(analysis);
  const name = `${periods.name} from`;
  const titles = periods.clocks.map((clock) => `${name} ${clock}`);
  return {
    ...serviceBars(analysis, byPeriod, titles, theme),
    xAxis: categoryAxis(theme, name, periods.clocks),
  };
}

/** Trips served or lost at each station in each hour, in the step model. */
export function serviceHeatMap(
  analysis: RunAnalysis,
  outcome: 'served' | 'lost',
  theme: ChartTheme,
): EChartsOption {
  const { cells, byStation, periods, total } = serviceGrid(analysis);
  const count = (service: Service): number =>
    outcome === 'lost' ? service.lost : sum(service.served);
  if (count(total) === 0) return emptyChart(theme, `No trips are ${outcome}.`);
  return heatMap(
    {
      columns: timeColumns(categoryAxis(theme, `${periods.name} from`, periods.clocks)),
      rows: stationAxis(theme, 'down', {
        names: analysis.stations,
        sizes: byStation.map(count),
        ranking: `most ${outcome}`,
      }),
      measure: `Trips ${outcome} a day`,
      formatValue: (value) => formatFigure(value, flowUnit(analysis)),
      value: (station, period) => count(cells[station][period]),
      describe: (station, period) => ({
        title: `${analysis.stations[station]}, from ${periods.clocks[period]}`,
        rows: serviceRows(analysis, cells[station][period], theme),
      }),
    },
    theme,
  );
}
