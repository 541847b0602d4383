import type { DataZoomComponentOption, EChartsOption, LegendComponentOption } from 'echarts';

/** What a reader has done to a chart, as `getOption` reports it. */
export interface ChartView {
  dataZoom?: DataZoomComponentOption[];
  legend?: LegendComponentOption[];
}

/** A new option, zoomed and with series hidden as the reader left the old one. */
export function withView(option: EChartsOption, view: ChartView): EChartsOption {
  const next = { ...option };
  if (option.dataZoom && view.dataZoom) {
    next.dataZoom = [option.dataZoom].flat().map((zoom, index) => {
      const { start, end } = view.dataZoom?.[index] ?? zoom;
      return { ...zoom, start, end };
    });
  }
  if (option.legend && view.legend) {
    next.legend = [option.legend].flat().map((legend, index) => ({
      ...legend,
      selected: view.legend?.[index]?.selected,
    }));
  }
  return next;
}
