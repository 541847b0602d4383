/** Every colour and font that a chart may use. Charts take one, and hold no colours of their own. */
export interface ChartTheme {
  /** False on paper, where nothing can be zoomed, hovered or scrolled. */
  interactive: boolean;
  fontFamily: string;
  /** What the chart is drawn on. */
  surface: string;
  text: string;
  mutedText: string;
  axisLine: string;
  gridLine: string;
  /** The leader's colour, then each follower's: the same in every chart. */
  operators: string[];
  /** For what is not an operator, such as runs or markets. Use `seriesColour`. */
  series: string[];
  /** For what belongs to nobody: demand, capacity, a backdrop. */
  neutral: string;
  gain: string;
  loss: string;
  /** From little to much. */
  heat: string[];
}

const FONT_FAMILY = "'Inter Variable', Inter, system-ui, sans-serif";

// Hues follow Okabe and Ito's palette, which stays distinct under the common colour blindnesses.
// Six operators need more than hue, so theirs also differ in lightness.
export const LIGHT_THEME: ChartTheme = {
  interactive: true,
  fontFamily: FONT_FAMILY,
  surface: '#ffffff',
  text: '#1c2430',
  mutedText: '#566173',
  axisLine: '#aab3c0',
  gridLine: '#e6e9ee',
  operators: ['#0072b2', '#e69f00', '#2fbf9b', '#8c1d4b', '#2b1a66', '#b9a0f0'],
  series: ['#3d4a5c', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8a7b00', '#6f4fb0'],
  neutral: '#9aa4b2',
  gain: '#009e73',
  loss: '#c2410c',
  heat: ['#e8f1ee', '#9fd3c0', '#3fa796', '#1d6f78', '#123a52'],
};

export const DARK_THEME: ChartTheme = {
  interactive: true,
  fontFamily: FONT_FAMILY,
  surface: '#1a1f27',
  text: '#e6eaf0',
  mutedText: '#a3adbc',
  axisLine: '#566173',
  gridLine: '#2c343f',
  operators: ['#56b4e9', '#f0b030', '#8af5c8', '#c4587a', '#7a5cf0', '#f3f0a0'],
  series: ['#d3dae4', '#2fc79b', '#e09ac2', '#4f8fe0', '#f0804a', '#e3d95a', '#a98ee6'],
  neutral: '#6b7686',
  gain: '#2fc79b',
  loss: '#f0804a',
  heat: ['#222d37', '#1d5560', '#2a8c86', '#6fc7a8', '#dcf5d8'],
};

export const PRINT_THEME: ChartTheme = {
  ...LIGHT_THEME,
  interactive: false,
  fontFamily: 'Roboto, Helvetica, Arial, sans-serif',
};

export function seriesColour(theme: ChartTheme, index: number): string {
  return theme.series[index % theme.series.length];
}

/** A colour blended into the surface, with `strength` from 0 to 1. Solid, so that it can overlap. */
export function tint(theme: ChartTheme, colour: string, strength: number): string {
  const channels = [1, 3, 5].map((offset) => {
    const [own, surface] = [colour, theme.surface].map((hex) =>
      parseInt(hex.slice(offset, offset + 2), 16),
    );
    return Math.round(surface + (own - surface) * strength);
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
