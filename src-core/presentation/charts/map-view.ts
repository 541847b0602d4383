import type { CustomSeriesRenderItemReturn } from 'echarts';
import { clamp } from '../../model/numbers.ts';
import { toPixels, type Camera, type Size } from './map-camera.ts';
import type { Point } from './projection.ts';

type Drawing = NonNullable<CustomSeriesRenderItemReturn>;
export type Shape = Extract<Drawing, { type: 'group' }>['children'][number];

/** The plane as it appears in a chart of some size, at the same scale in both directions. */
export interface MapView extends Size, Camera {
  /** How many pixels a station usually is from its nearest neighbour. */
  spacing: number;
  /** A station's own point goes to its mark, which may have made way for another. */
  toPixels(point: Point): Point;
}

/** A station as it is drawn, in pixels. */
export interface Mark extends Point {
  radius: number;
}

const RADIUS = { least: 6, most: 26 };
const SPACING_SAMPLE = 100;
const GAP_BETWEEN_MARKS = 1.5;
/** A mark makes way in steps of this many pixels, and no further than where it could mislead. */
const SHIFT = { step: 3, most: 36, directions: 12 };
/** So many marks, parted in full, would fill a ball and lose the city's shape. Zooming in parts them. */
const CROWD = { stations: 100, leastRadius: 3, mostShift: 3 };

/** The median distance in kilometres to the nearest other station. */
export function usualSpacing(points: Point[]): number {
  const stride = Math.ceil(points.length / SPACING_SAMPLE);
  const gaps = points
    .filter((_, index) => index % stride === 0)
    .map(({ x, y }) =>
      points.reduce((least, to) => Math.min(least, Math.hypot(to.x - x, to.y - y) || least), 1e9),
    );
  return gaps.sort((one, other) => one - other)[gaps.length >> 1];
}

export function plainView(camera: Camera, size: Size, spacingKm = Infinity): MapView {
  return {
    ...size,
    ...camera,
    spacing: spacingKm * camera.pixelsPerKm,
    toPixels: (point) => toPixels(camera, size, point),
  };
}

/** The radius of the largest mark, which shrinks as stations crowd the map. */
export function largestRadius(view: MapView, stationCount: number): number {
  const roomEach = Math.min(view.width, view.height) / Math.sqrt(stationCount);
  const least = stationCount > CROWD.stations ? CROWD.leastRadius : RADIUS.least;
  return clamp(Math.min(roomEach / 4, view.spacing * 0.6), least, RADIUS.most);
}

/** No shift at all, then rings of shifts from the inside out. */
const SHIFTS: Point[] = [{ x: 0, y: 0 }];
for (let reach = SHIFT.step; reach <= SHIFT.most; reach += SHIFT.step) {
  for (let turn = 0; turn < SHIFT.directions; turn++) {
    const angle = (2 * Math.PI * turn) / SHIFT.directions;
    SHIFTS.push({ x: reach * Math.cos(angle), y: reach * Math.sin(angle) });
  }
}

/** The least shift that keeps each mark clear of the others. The largest stay where they are. */
export function partMarks(marks: Mark[]): Point[] {
  const shifts = marks.map(() => SHIFTS[0]);
  const placed: Mark[] = [];
  const largestFirst = [...marks.keys()].sort((a, b) => marks[b].radius - marks[a].radius);
  for (const index of largestFirst) {
    const { x, y, radius } = marks[index];
    const isWithin = (other: Mark, by: Point, slack: number): boolean =>
      (other.x - x - by.x) ** 2 + (other.y - y - by.y) ** 2 < (other.radius + radius + slack) ** 2;
    const near = placed.filter((other) =>
      isWithin(other, SHIFTS[0], SHIFT.most + GAP_BETWEEN_MARKS),
    );
    const reach = marks.length > CROWD.stations ? CROWD.mostShift + radius : Infinity;
    const shift = SHIFTS.find(
      (by) =>
        Math.hypot(by.x, by.y) <= reach &&
        !near.some((other) => isWithin(other, by, GAP_BETWEEN_MARKS)),
    );
    if (!shift) continue;
    shifts[index] = shift;
    placed.push({ x: x + shift.x, y: y + shift.y, radius });
  }
  return shifts;
}
