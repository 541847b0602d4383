import type { Content } from 'pdfmake/interfaces.js';
import { escapeHtml } from '../../presentation/charts/tooltip.ts';
import { chartSvg, fontSizeIn, TEXT_ELEMENT } from '../chart-svg.ts';
import type { ChartBlock } from '../document.ts';
import type { Typesetter } from '../fonts.ts';
import { TEXT_WIDTH } from './page.ts';

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** How much of a text lies before its anchor. */
const SHARE_BEFORE_ANCHOR: Record<string, number> = { start: 0, middle: 0.5, end: 1 };

/**
 * One text element for each font that a label needs, each shifted to its place in the line. Spans
 * in one element would not do: pdfmake indents them, and then prints the indent.
 */
function splitByFont(startTag: string, escaped: string, typesetter: Typesetter): string {
  const runs = typesetter.runs(
    escaped.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => CHARACTERS[name]),
  );
  if (runs.every(({ font }) => font === 'Roboto')) return `${startTag}${escaped}</text>`;

  const width = (text: string): number => typesetter.width(text, fontSizeIn(startTag));
  const anchor = /text-anchor="(\w+)"/.exec(startTag)?.[1] ?? 'start';
  let offset = -SHARE_BEFORE_ANCHOR[anchor] * width(runs.map(({ text }) => text).join(''));
  const elements = runs.map(({ text, font }) => {
    const shift = offset + width(text) - width(text.trimStart());
    offset += width(text);
    const tag = startTag
      .replace(/ text-anchor="\w+"/, '')
      .replace(/font-family:[^;"]*/, `font-family:${font}`)
      .replace('<text', `<text dx="${shift.toFixed(2)}"`);
    return `${tag}${escapeHtml(text.trim())}</text>`;
  });
  return elements.join('');
}

export function chartPart(block: ChartBlock, typesetter: Typesetter): Content {
  const svg = chartSvg(block, typesetter).replace(TEXT_ELEMENT, (_, startTag, text) =>
    splitByFont(startTag, text, typesetter),
  );
  return { svg, width: TEXT_WIDTH, margin: [0, 2, 0, 6] };
}
