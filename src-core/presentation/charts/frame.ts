import type {
  EChartsOption,
  GridComponentOption,
  LegendComponentOption,
  XAXisComponentOption,
} from 'echarts';
import { textLength } from '../text-length.ts';
import type { ChartTheme } from './theme.ts';

/** An axis of one kind that can run in either direction. */
type Axis<Kind> = Omit<Extract<XAXisComponentOption, { type?: Kind }>, 'mainType'>;
export type ValueAxis = Axis<'value'>;
export type CategoryAxis = Axis<'category'>;

export const LABEL_SIZE = 11;
const LONGEST_LEGEND_ENTRY = 44;
/** On paper four entries must share one line. */
const LONGEST_LEGEND_OWNER = { window: 24, paper: 12 };

const TICKS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 7 });
const PERCENT_TICKS = new Intl.NumberFormat('en-US', {
  style: 'percent',
  maximumSignificantDigits: 4,
});

/** On one line, and cut to the room of `length` letters. */
export function shorten(text: string, length: number): string {
  const line = text.replace(/\s+/g, ' ');
  if (textLength(line) <= length) return line;
  const kept = [...line].slice(0, length - 1);
  while (textLength(kept.join('')) >= length) kept.pop();
  return `${kept.join('')}…`;
}

/** In "Operator: cars" the name is cut, since the rest is what tells the entries apart. */
function legendText(name: string, theme: ChartTheme): string {
  const [, owner, figure] = /^(.*)(: [a-z ]+)$/s.exec(name) ?? [];
  if (owner === undefined) return shorten(name, LONGEST_LEGEND_ENTRY);
  return shorten(owner, LONGEST_LEGEND_OWNER[theme.interactive ? 'window' : 'paper']) + figure;
}

/** The plotting area. ECharts shrinks it until the axes' labels and names fit inside the margins. */
export function plotArea(margins: GridComponentOption = {}): GridComponentOption {
  const box = { left: 8, right: 16, top: 36, bottom: 8, ...margins };
  return { ...box, outerBoundsMode: 'same', outerBoundsContain: 'all' };
}

/** What every chart starts from: spread it, then add axes and series. */
export function baseOption(theme: ChartTheme): EChartsOption {
  return {
    animation: false,
    backgroundColor: 'transparent',
    color: theme.series,
    textStyle: { color: theme.text, fontFamily: theme.fontFamily, fontSize: LABEL_SIZE },
    grid: plotArea(),
  };
}

/** Lists every named series, unless given `data`. */
export function legend(
  theme: ChartTheme,
  data?: LegendComponentOption['data'],
): LegendComponentOption {
  return {
    type: theme.interactive ? 'scroll' : 'plain',
    data,
    top: 0,
    left: 'center',
    itemWidth: 20,
    itemHeight: 9,
    itemGap: 14,
    textStyle: { color: theme.text, fontSize: LABEL_SIZE },
    inactiveColor: theme.axisLine,
    pageTextStyle: { color: theme.mutedText },
    pageIconColor: theme.text,
    pageIconInactiveColor: theme.axisLine,
    formatter: (name) => legendText(name, theme),
  };
}

/** Printed charts are drawn this many pixels wide, then scaled to the page. */
export const PAPER_WIDTH = 680;
/** In pixels: a letter in the mean, an entry's swatch with its gaps, and a line. */
const LEGEND_ROOM = { letter: 5.8, swatch: 39, line: 24 };
/** More would crowd the plot out, so in the window a longer legend scrolls. */
const MOST_LEGEND_LINES = 3;

function linesOf(names: string[], theme: ChartTheme, width: number): number {
  let [lines, used] = [1, 0];
  for (const name of new Set(names)) {
    const room = textLength(legendText(name, theme)) * LEGEND_ROOM.letter + LEGEND_ROOM.swatch;
    if (used > 0 && used + room > width) [lines, used] = [lines + 1, 0];
    used += room;
  }
  return lines;
}

/** For a map, whose margin holds one line. On paper that cannot scroll, so its names are cut. */
export function oneLineLegend(
  theme: ChartTheme,
  data: { name: string; icon: string }[],
): LegendComponentOption {
  const whole = legend(theme, data);
  const names = data.map(({ name }) => name);
  if (theme.interactive || linesOf(names, theme, PAPER_WIDTH) === 1) return whole;
  const letters = Math.floor(
    (PAPER_WIDTH / names.length - LEGEND_ROOM.swatch) / LEGEND_ROOM.letter,
  );
  return { ...whole, formatter: (name) => shorten(legendText(name, theme), letters) };
}

/** How many lines a plot's legend takes in a chart of this width. */
export function legendLines(option: EChartsOption, theme: ChartTheme, width: number): number {
  if (!option.legend || !option.xAxis) return 1;
  const names = [option.series ?? []].flat().flatMap(({ name }) => name?.toString() ?? []);
  const lines = linesOf(names, theme, width);
  return theme.interactive && lines > MOST_LEGEND_LINES ? 1 : lines;
}

/** The legend wrapped, so that no operator is hidden, and the plot moved down to make way. */
export function withLegendLines(option: EChartsOption, lines: number): EChartsOption {
  if (lines === 1) return option;
  const grid = option.grid as GridComponentOption;
  return {
    ...option,
    legend: { ...option.legend, type: 'plain' },
    grid: { ...grid, top: Number(grid.top) + LEGEND_ROOM.line * (lines - 1) },
  };
}

type AxisName = Pick<ValueAxis, `name${'' | 'Location' | 'Gap' | 'TextStyle'}` | 'axisLine'>;

function axisName(theme: ChartTheme, name: string): AxisName {
  return {
    name,
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color: theme.mutedText, fontSize: LABEL_SIZE },
    axisLine: { lineStyle: { color: theme.axisLine } },
  };
}

/** `name` says the unit too, as in "Profit (CNY a day)". A `percent` axis takes fractions. */
export function valueAxis(
  theme: ChartTheme,
  name: string,
  ticks: 'number' | 'percent' = 'number',
): ValueAxis {
  const format = ticks === 'percent' ? PERCENT_TICKS : TICKS;
  return {
    ...axisName(theme, name),
    type: 'value',
    axisLabel: {
      color: theme.mutedText,
      fontSize: LABEL_SIZE,
      hideOverlap: true,
      formatter: (value: number) => format.format(value),
    },
    splitLine: { lineStyle: { color: theme.gridLine } },
  };
}

/** `labels` overrides how the categories are written, such as their rotation or width. */
export function categoryAxis(
  theme: ChartTheme,
  name: string,
  categories: string[],
  labels: CategoryAxis['axisLabel'] = {},
): CategoryAxis {
  return {
    ...axisName(theme, name),
    type: 'category',
    data: categories,
    axisLabel: { color: theme.mutedText, fontSize: LABEL_SIZE, ...labels },
  };
}

/** Stands in for a chart that has nothing to draw, and says why. */
export function emptyChart(theme: ChartTheme, message: string): EChartsOption {
  return {
    ...baseOption(theme),
    title: {
      text: message,
      left: 'center',
      top: 'middle',
      textStyle: { color: theme.mutedText, fontSize: 13, fontWeight: 'normal' },
    },
  };
}
