import { init, setPlatformAPI } from 'echarts';
import { CHART_WIDTH, type ChartBlock } from './document.ts';
import { printable, type Typesetter } from './fonts.ts';

const DEFAULT_FONT_SIZE = 12;
/** A browser without Roboto falls back on slightly wider letters. */
const WIDTH_ALLOWANCE = 1.04;

const TEXT_ELEMENT = /(<text\b[^>]*>)([^<]*)(<\/text>)/g;

/** Rewrites what each text element holds. ECharts has escaped it, so it has no `<` of its own. */
export function mapSvgText(svg: string, rewrite: (escaped: string) => string): string {
  return svg.replace(TEXT_ELEMENT, (_, start, text, end) => start + rewrite(text) + end);
}

/** Draws a chart with no browser. */
export function chartSvg({ option, height }: ChartBlock, typesetter: Typesetter): string {
  // Left to itself, ECharts takes every letter beyond ASCII to be as wide as a Chinese character.
  setPlatformAPI({
    measureText(text, font) {
      const size = Number(/([\d.]+)px/.exec(font ?? '')?.[1] ?? DEFAULT_FONT_SIZE);
      return { width: typesetter.width(text ?? '', size) * WIDTH_ALLOWANCE };
    },
  });
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: CHART_WIDTH, height });
  try {
    chart.setOption(option);
    const svg = chart.renderToSVGString();
    // Its style sheet and data attributes serve only hovering.
    const still = svg.replace(/<style\b.*?<\/style>/s, '');
    return mapSvgText(still, printable).replace(/<[^>]+>/g, (tag) =>
      tag.replace(/ (class|ecmeta_\w+|pointer-events)="[^"]*"/g, ''),
    );
  } finally {
    chart.dispose();
  }
}
