import type { LineSeriesOption } from 'echarts';
import { line } from '../lines.ts';

const THICKNESS = 2.5;

/** Unlike the built-in rectangle, a path keeps its flat shape in the legend. */
const DASH = 'path://M0 0h16v3H0z';

/** A level mark over each category, with no line between the marks. */
export function dashes(
  name: string,
  colour: string,
  data: number[],
  width: number,
): LineSeriesOption {
  return {
    ...line(name, colour, data),
    symbol: DASH,
    symbolSize: [width, THICKNESS],
    showAllSymbol: true,
    lineStyle: { color: colour, width: 0 },
  };
}
