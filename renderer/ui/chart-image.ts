import type { EChartsOption } from 'echarts';
import { init, type EChartsInitOpts, type EChartsType } from 'echarts/core';

const PNG_PIXEL_RATIO = 2;

/** A chart as it stands, with its zoom and hidden series. */
export interface Picture {
  option: EChartsOption;
  width: number;
  height: number;
}

/** Draws the picture again, off the screen and all at once. */
function redrawn<T>(
  { option, ...size }: Picture,
  backgroundColor: string,
  settings: EChartsInitOpts,
  read: (copy: EChartsType) => T,
): T {
  const canvas = settings.ssr ? null : document.createElement('canvas');
  const copy = init(canvas, null, { ...settings, ...size });
  const series = [option.series ?? []].flat().map((each) => ({ ...each, progressive: 0 }));
  try {
    copy.setOption({ ...option, series, backgroundColor, animation: false });
    return read(copy);
  } finally {
    copy.dispose();
  }
}

export function chartAsSvg(picture: Picture, backgroundColor: string): Uint8Array {
  const settings = { renderer: 'svg', ssr: true } as const;
  const svg = redrawn(picture, backgroundColor, settings, (copy) => copy.renderToSVGString());
  return new TextEncoder().encode(svg);
}

export function chartAsPng(picture: Picture, backgroundColor: string): Uint8Array {
  const address = redrawn(picture, backgroundColor, { devicePixelRatio: PNG_PIXEL_RATIO }, (copy) =>
    copy.getDataURL({ type: 'png', pixelRatio: PNG_PIXEL_RATIO, backgroundColor }),
  );
  const bytes = atob(address.slice(address.indexOf(',') + 1));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}
