import type { TooltipComponentOption } from 'echarts';
import type { ChartTheme } from './theme.ts';

export interface TooltipRow {
  label: string;
  value: string;
  colour?: string;
}

/** All of it is plain text, and may be a user's. */
export interface TooltipContent {
  title: string;
  rows: TooltipRow[];
}

/** What the pointer is over. On an axis, that is the first of the series there. */
export interface Hovered {
  seriesIndex: number;
  dataIndex: number;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

function rowHtml({ label, value, colour }: TooltipRow): string {
  const swatch = colour ? `<span style="color:${escapeHtml(colour)}">●</span> ` : '';
  return (
    '<div style="display:flex;gap:16px;justify-content:space-between">' +
    `<span>${swatch}${escapeHtml(label)}</span><b>${escapeHtml(value)}</b></div>`
  );
}

/**
 * The one way to a tooltip. ECharts shows a formatter's result as HTML, and fills in `{a}` in a
 * formatter string, so users' text must pass through here and never through a template.
 */
export function tooltip(
  theme: ChartTheme,
  trigger: 'item' | 'axis',
  describe: (hovered: Hovered) => TooltipContent,
): TooltipComponentOption {
  return {
    trigger,
    confine: true,
    backgroundColor: theme.surface,
    borderColor: theme.axisLine,
    textStyle: { color: theme.text, fontFamily: theme.fontFamily, fontSize: 12 },
    extraCssText: 'max-width:360px;white-space:normal;overflow-wrap:anywhere',
    formatter(parameters) {
      const [first] = [parameters].flat();
      if (!first) return '';
      const { title, rows } = describe({
        seriesIndex: first.seriesIndex ?? 0,
        dataIndex: first.dataIndex,
      });
      return `<b>${escapeHtml(title)}</b>${rows.map(rowHtml).join('')}`;
    },
  };
}
