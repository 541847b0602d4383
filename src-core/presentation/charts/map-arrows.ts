import type { Shape } from './map-view.ts';
import type { Point } from './projection.ts';

export interface ArrowStyle {
  colour: string;
  width: number;
  opacity: number;
  dashed: boolean;
  /** How far it bows out to its right, as a share of its length. It parts the two directions. */
  bend: number;
}

const GAP_AT_STATION = 4;
const LOOP_RADIUS = 7;

/** A curved arrow between two points in pixels, or a loop where they are the same. */
export function arrow(from: Point, to: Point, look: ArrowStyle): Shape[] {
  const { colour, width, opacity, bend } = look;
  const lineDash = look.dashed ? [5, 3] : undefined;
  const style = { fill: 'none', stroke: colour, lineWidth: width, opacity, lineDash };
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (Math.hypot(dx, dy) < 1) {
    return [{ type: 'circle', shape: { cx: to.x, cy: to.y - LOOP_RADIUS, r: LOOP_RADIUS }, style }];
  }

  const control = { x: from.x + dx / 2 - dy * bend, y: from.y + dy / 2 + dx * bend };
  const angle = Math.atan2(to.y - control.y, to.x - control.x);
  const shortOfEnd = (back: number, aside = 0): [number, number] => [
    to.x - back * Math.cos(angle) - aside * Math.sin(angle),
    to.y - back * Math.sin(angle) + aside * Math.cos(angle),
  ];
  const neck = GAP_AT_STATION + 4 + width;
  const halfHead = 1.8 + width * 0.7;
  const [x2, y2] = shortOfEnd(neck);
  const head = [
    shortOfEnd(GAP_AT_STATION),
    shortOfEnd(neck, halfHead),
    shortOfEnd(neck, -halfHead),
  ];
  return [
    {
      type: 'bezierCurve',
      shape: { x1: from.x, y1: from.y, cpx1: control.x, cpy1: control.y, x2, y2 },
      style,
    },
    { type: 'polygon', shape: { points: head }, style: { fill: colour, opacity } },
  ];
}
