import { init, setPlatformAPI } from 'echarts';
import { PAPER_WIDTH } from '../presentation/charts/frame.ts';
import type { ChartBlock } from './document.ts';
import { printable, type Typesetter } from './fonts.ts';

const DEFAULT_FONT_SIZE = 12;
/** A browser without Roboto falls back on slightly wider letters. */
const WIDTH_ALLOWANCE = 1.04;

/** Captures the start tag and the text, which ECharts has escaped and so has no `<` of its own. */
export const TEXT_ELEMENT = /(<text\b[^>]*>)([^<]*)<\/text>/g;

/** The size in a CSS font or style. */
export function fontSizeIn(css = ''): number {
  return Number(/([\d.]+)px/.exec(css)?.[1] ?? DEFAULT_FONT_SIZE);
}

/** Without the style sheet and attributes that serve only hovering, or characters that XML forbids. */
function forPrint(svg: string): string {
  return svg
    .replace(/<style\b.*?<\/style>/s, '')
    .replace(/<[^>]+>/g, (tag) => tag.replace(/ (class|ecmeta_\w+|pointer-events)="[^"]*"/g, ''))
    .replace(TEXT_ELEMENT, (_, startTag, text) => `${startTag}${printable(text)}</text>`);
}

/** Draws a chart with no browser. */
export function chartSvg({ option, height }: ChartBlock, typesetter: Typesetter): string {
  // Left to itself, ECharts takes every letter beyond ASCII to be as wide as a Chinese character.
  setPlatformAPI({
    measureText: (text, font) => ({
      width: typesetter.width(text ?? '', fontSizeIn(font)) * WIDTH_ALLOWANCE,
    }),
  });
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: PAPER_WIDTH, height });
  try {
    chart.setOption(option);
    return forPrint(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}
