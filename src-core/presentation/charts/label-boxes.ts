import type { Point } from './projection.ts';

/** `x` and `y` are its middle, in pixels. */
export interface Box extends Point {
  width: number;
  height: number;
}

export function overlap(one: Box, other: Box): boolean {
  return (
    Math.abs(one.x - other.x) < (one.width + other.width) / 2 &&
    Math.abs(one.y - other.y) < (one.height + other.height) / 2
  );
}

/** Boxes below, above, right and left of a point, each `clearance` away from it. */
export function boxesAround(
  { x, y }: Point,
  clearance: number,
  size: Pick<Box, 'width' | 'height'>,
): Box[] {
  const across = size.width / 2 + clearance;
  const down = size.height / 2 + clearance;
  return [
    { ...size, x, y: y + down },
    { ...size, x, y: y - down },
    { ...size, x: x + across, y },
    { ...size, x: x - across, y },
  ];
}
