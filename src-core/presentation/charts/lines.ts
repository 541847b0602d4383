import type { LineSeriesOption } from 'echarts';

export type Stroke = 'solid' | 'dashed' | 'dotted';

/** Up to this many points are marked, so that a line of one point can still be seen. */
const MARKED_POINTS = 3;

/** A plain line, whose legend entry shows its stroke. */
export function line(
  name: string,
  color: string,
  data: (number | number[])[],
  stroke: Stroke = 'solid',
): LineSeriesOption {
  const isMarked =
    data.filter((point) => [point].flat().every(Number.isFinite)).length <= MARKED_POINTS;
  return {
    type: 'line',
    name,
    data,
    symbol: isMarked ? 'circle' : 'none',
    symbolSize: 6,
    // Even without symbols, the legend draws one, which would hide the dashes.
    itemStyle: { color, opacity: isMarked || stroke === 'solid' ? 1 : 0 },
    lineStyle: { color, type: stroke, width: stroke === 'solid' ? 2 : 1.5 },
    emphasis: { disabled: true },
  };
}
