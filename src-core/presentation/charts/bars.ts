import type { BarSeriesOption } from 'echarts';

const WIDEST_BAR = 48;

/** Bars with the same `stack` stand on each other; others stand side by side. */
export function bars(name: string, color: string, data: number[], stack?: string): BarSeriesOption {
  return {
    type: 'bar',
    name,
    stack,
    data,
    itemStyle: { color },
    barMaxWidth: WIDEST_BAR,
    barGap: '8%',
    barCategoryGap: '28%',
  };
}
