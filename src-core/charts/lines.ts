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
  return {
    type: 'line',
    name,
    data,
    symbol: data.length > MARKED_POINTS ? 'none' : 'circle',
    symbolSize: 6,
    itemStyle: { color },
    lineStyle: { color, type: stroke, width: stroke === 'solid' ? 2 : 1.5 },
    emphasis: { disabled: true },
  };
}
