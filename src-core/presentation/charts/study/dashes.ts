import type { LineSeriesOption } from 'echarts';
import { line } from '../lines.ts';

const THICKNESS = 2.5;

/** A level mark over each category, with no line between the marks. */
export function dashes(
  name: string,
  colour: string,
  data: number[],
  width: number,
): LineSeriesOption {
  return {
    ...line(name, colour, data),
    symbol: 'rect',
    symbolSize: [width, THICKNESS],
    showAllSymbol: true,
    lineStyle: { color: colour, width: 0 },
  };
}
