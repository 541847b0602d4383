import { textLength } from '../text-length.ts';
import { shorten } from './frame.ts';
import { boxesAround, overlap, type Box } from './label-boxes.ts';
import type { MapView, Shape } from './map-view.ts';
import type { Point } from './projection.ts';
import type { ChartTheme } from './theme.ts';

/** A station as it is drawn, in pixels. */
export interface Mark extends Point {
  radius: number;
  name: string;
}

const FONT_SIZE = 10;
const LETTER_WIDTH = 5.6;
const LINE_HEIGHT = 13;
const LONGEST_NAME = 22;
/** Kept clear for the legend above and the scale below. */
const EDGE = 32;

/** An estimate, since there is nothing to measure text with outside a browser. */
function textWidth(text: string): number {
  return (textLength(text) + 1) * LETTER_WIDTH;
}

function isInside(box: Box, view: MapView): boolean {
  const fitsAcross = box.x > box.width / 2 && box.x < view.width - box.width / 2;
  return fitsAcross && box.y > EDGE && box.y < view.height - EDGE;
}

export function mapText(theme: ChartTheme, text: string, at: Point, style: object = {}): Shape {
  const font = { fontFamily: theme.fontFamily, fontSize: FONT_SIZE, fill: theme.text };
  return { type: 'text', style: { text, ...at, ...font, verticalAlign: 'middle', ...style } };
}

/** Names for as many marks as have room, in the order given. Zooming in makes room for more. */
export function placeLabels(
  marks: Mark[],
  most: number,
  view: MapView,
  theme: ChartTheme,
): Shape[] {
  const discs = marks.map(({ x, y, radius }) => ({
    x,
    y,
    width: radius * 1.6,
    height: radius * 1.6,
  }));
  const placed: Box[] = [];
  const shapes: Shape[] = [];
  for (const [index, mark] of marks.entries()) {
    if (placed.length === most) break;
    const text = shorten(mark.name, LONGEST_NAME);
    const size = { width: textWidth(text), height: LINE_HEIGHT };
    const free = boxesAround(mark, mark.radius + 1, size).filter(
      (box) => isInside(box, view) && !placed.some((other) => overlap(box, other)),
    );
    const clearOf = (others: Box[]): Box | undefined =>
      free.find((box) => !others.some((other) => overlap(box, other)));
    // Among many stations, a name may cover lesser ones: else the centre would have no names.
    const box = clearOf(discs) ?? clearOf(discs.slice(0, Math.max(index, most)));
    if (!box) continue;
    placed.push(box);
    const shape = { ...box, x: box.x - box.width / 2, y: box.y - box.height / 2, r: 3 };
    shapes.push(
      { type: 'rect', shape, style: { fill: theme.surface, opacity: 0.72 } },
      mapText(theme, text, { x: box.x, y: box.y }, { align: 'center' }),
    );
  }
  return shapes;
}
