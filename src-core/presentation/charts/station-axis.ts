import type { DataZoomComponentOption, EChartsOption } from 'echarts';
import { categoryAxis, plotArea, shorten, type CategoryAxis } from './frame.ts';
import { tint, type ChartTheme } from './theme.ts';

type Direction = 'across' | 'down';

/** Stations along one axis. Of many, a window scrolls through all, and paper shows the first. */
export interface StationAxis {
  /** Station indexes in the axis's order. */
  order: number[];
  axis: CategoryAxis;
  sliders: DataZoomComponentOption[];
}

/** How many labels stay legible. */
const FITTING: Record<Direction, number> = { across: 30, down: 24 };
const UPRIGHT_LABELS = 6;
const LABEL_WIDTH = 110;
const SLIDER_SIZE = 14;

/** The margin that a plot leaves for a slider. */
export const SLIDER_ROOM = SLIDER_SIZE + 16;

function slider(theme: ChartTheme, direction: Direction): DataZoomComponentOption {
  const place =
    direction === 'across'
      ? { xAxisIndex: 0, bottom: 6, height: SLIDER_SIZE }
      : { yAxisIndex: 0, right: 6, width: SLIDER_SIZE };
  return {
    type: 'slider',
    ...place,
    startValue: 0,
    endValue: FITTING[direction] - 1,
    minValueSpan: 4,
    showDetail: false,
    showDataShadow: false,
    brushSelect: false,
    borderColor: theme.axisLine,
    backgroundColor: 'transparent',
    fillerColor: tint(theme, theme.neutral, 0.5),
    handleStyle: { color: theme.surface, borderColor: theme.mutedText },
  };
}

function labels(direction: Direction, count: number): CategoryAxis['axisLabel'] {
  const isUpright = direction === 'down' || count <= UPRIGHT_LABELS;
  return {
    interval: 0,
    hideOverlap: true,
    rotate: isUpright ? 0 : 45,
    fontSize: 10,
    width: isUpright && direction === 'across' ? 480 / count : LABEL_WIDTH,
    overflow: 'truncate',
    ellipsis: '…',
    formatter: (name: string) => shorten(name, 60),
  };
}

/** Orders the stations by `sizes`, largest first. `ranking` says by what, as in "most spaces". */
export function stationAxis(
  theme: ChartTheme,
  direction: Direction,
  stations: { names: string[]; sizes: number[]; ranking: string; role?: string },
): StationAxis {
  const { names, sizes, ranking, role = 'Station' } = stations;
  const fitting = FITTING[direction];
  const ranked = [...names.keys()].sort((one, other) => sizes[other] - sizes[one]);
  const isCrowded = names.length > fitting;
  const scrolls = isCrowded && theme.interactive;
  const order = scrolls ? ranked : ranked.slice(0, fitting);

  let name = names.length > UPRIGHT_LABELS ? `${role}, ${ranking} first` : role;
  if (scrolls) name += ` (slide for all ${names.length})`;
  else if (isCrowded) name += ` (${fitting} of ${names.length} shown)`;
  const categories = order.map((station) => names[station]);
  const axis = categoryAxis(theme, name, categories, labels(direction, order.length));
  return {
    order,
    axis: { ...axis, inverse: direction === 'down' },
    sliders: scrolls ? [slider(theme, direction)] : [],
  };
}

/** The parts of a bar chart that follow from its stations. */
export function stationsAcross({ axis, sliders }: StationAxis): EChartsOption {
  return {
    xAxis: axis,
    dataZoom: sliders,
    grid: plotArea(sliders.length > 0 ? { bottom: SLIDER_ROOM } : {}),
  };
}
