import { init, type EChartsType } from 'echarts/core';

const PNG_PIXEL_RATIO = 2;

type Chart = Pick<EChartsType, 'getOption' | 'getWidth' | 'getHeight' | 'getDataURL'>;

/** The chart as it stands, with its zoom and hidden series, drawn again as vectors. */
export function chartAsSvg(chart: Chart, backgroundColor: string): Uint8Array {
  const size = { width: chart.getWidth(), height: chart.getHeight() };
  const copy = init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    copy.setOption({ ...chart.getOption(), backgroundColor, animation: false, progressive: 0 });
    return new TextEncoder().encode(copy.renderToSVGString());
  } finally {
    copy.dispose();
  }
}

export function chartAsPng(chart: Chart, backgroundColor: string): Uint8Array {
  const address = chart.getDataURL({ type: 'png', pixelRatio: PNG_PIXEL_RATIO, backgroundColor });
  const bytes = atob(address.slice(address.indexOf(',') + 1));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}
