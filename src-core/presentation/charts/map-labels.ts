/** The one rule for names on a map: by rank, each takes a spot that nothing has taken, or goes. */
import { LINE_KINDS, PLACE_KINDS, type Place } from '../../model/geography.ts';
import { textLength } from '../text-length.ts';
import { shorten } from './frame.ts';
import { visibleShapes } from './map-ground.ts';
import type { MapView, Mark, Shape } from './map-view.ts';
import type { Point, StationLayout } from './projection.ts';
import { extentsMeet, type Extent, type StreetShape } from './street-shapes.ts';
import type { ChartTheme } from './theme.ts';

export interface NamedMark extends Mark {
  name: string;
  /** Its name is shown even where there is no room. */
  isChosen?: boolean;
}

/** Where names may go, and what they must keep clear of. */
export interface Room {
  frame: Extent;
  taken: Extent[];
}

const FONT_SIZE = 10;
/** An estimate, since there is nothing to measure text with outside a browser. */
const LETTER_WIDTH = 5.6;
const LINE_HEIGHT = 13;
const PADDING = 2;
const LONGEST_NAME = 26;
/** Their names may cover the least of many stations: else a crowded centre would have none. */
const LEADING_STATIONS = 5;
const MOST_GROUND_NAMES = 20;
/** Names of streets and places keep this far from all else. */
const BREATHING_ROOM = 4;

/** In pixels a kilometre. */
const NAMED_FROM: Record<Place['kind'] | 'street', number> = {
  town: 0,
  district: 12,
  neighbourhood: 70,
  street: 250,
};

function textWidth(text: string): number {
  return (textLength(text) + 1) * LETTER_WIDTH;
}

export function mapText(theme: ChartTheme, text: string, at: Point, style: object = {}): Shape {
  const font = { fontFamily: theme.fontFamily, fontSize: FONT_SIZE, fill: theme.text };
  return { type: 'text', style: { text, ...at, ...font, verticalAlign: 'middle', ...style } };
}

function boxAt({ x, y }: Point, width: number, height: number): Extent {
  return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
}

function isInside(box: Extent, frame: Extent): boolean {
  return box[0] >= frame[0] && box[1] >= frame[1] && box[2] <= frame[2] && box[3] <= frame[3];
}

function isFree(box: Extent, { frame, taken }: Room): boolean {
  return isInside(box, frame) && !taken.some((other) => extentsMeet(box, other));
}

/** Below, above, right and left of a mark. */
function boxesAround({ x, y, radius }: Mark, width: number): Extent[] {
  const [across, down] = [width / 2 + radius + 1, LINE_HEIGHT / 2 + radius + 1];
  const middles = [
    { x, y: y + down },
    { x, y: y - down },
    { x: x + across, y },
    { x: x - across, y },
  ];
  return middles.map((middle) => boxAt(middle, width, LINE_HEIGHT));
}

const ALIGNMENTS = [
  { align: 'center', share: 0.5 },
  { align: 'center', share: 0.5 },
  { align: 'left', share: 0 },
  { align: 'right', share: 1 },
];

/** Names for as many marks as have room, in the order given. Zooming in makes room for more. */
export function stationLabels(
  marks: NamedMark[],
  most: number,
  room: Room,
  theme: ChartTheme,
): Shape[] {
  const visible = marks.filter((mark) => isInside(boxAt(mark, 0, 0), room.frame));
  const discs = visible.map((mark) => boxAt(mark, mark.radius * 1.8, mark.radius * 1.8));
  const shapes: Shape[][] = [];
  for (const [rank, mark] of visible.slice(0, 5 * most).entries()) {
    if (shapes.length === most) break;
    const text = shorten(mark.name, LONGEST_NAME);
    const around = boxesAround(mark, textWidth(text));
    const free = around.filter((box) => isFree(box, room));
    const clearOf = (taken: Extent[]): Extent | undefined =>
      free.find((box) => isFree(box, { ...room, taken }));
    const box =
      clearOf(discs) ??
      (rank < LEADING_STATIONS ? clearOf(discs.slice(0, 2 * most)) : undefined) ??
      (mark.isChosen ? (free[0] ?? around[0]) : undefined);
    if (!box) continue;
    room.taken.push(box);
    const [x, y, width] = [box[0], box[1], box[2] - box[0]];
    // The width is an estimate, so a name beside its mark is set against that mark.
    const { align, share } = ALIGNMENTS[around.indexOf(box)];
    const anchor = { x: x + PADDING + share * (width - 2 * PADDING), y: y + LINE_HEIGHT / 2 };
    const shape = { x, y, width, height: LINE_HEIGHT, r: 3 };
    shapes.push([
      { type: 'rect', shape, style: { fill: theme.surface, opacity: 0.8 } },
      mapText(theme, text, anchor, { align, fontWeight: mark.isChosen ? 600 : 400 }),
    ]);
  }
  room.taken.push(...discs);
  return shapes.flat();
}

/** A name and where it could stand, turned by `angle`. */
interface Sign extends Point {
  name: string;
  angle: number;
}

/** The middle of each straight stretch that is about as long as the street's name. */
function* signsAlong({ name = '', points }: StreetShape, view: MapView): Generator<Sign> {
  const leastKm = (0.8 * name.length * LETTER_WIDTH) / view.pixelsPerKm;
  let [start, drivenKm] = [points[0], 0];
  for (let index = 1; index < points.length; index++) {
    const [before, end] = [points[index - 1], points[index]];
    drivenKm += Math.hypot(end.x - before.x, end.y - before.y);
    if (drivenKm < leastKm) continue;
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    if (Math.hypot(dx, dy) > 0.99 * drivenKm) {
      const middle = view.toPixels({ x: start.x + dx / 2, y: start.y + dy / 2 });
      yield { name, ...middle, angle: Math.atan(dy / dx) };
    }
    [start, drivenKm] = [end, 0];
  }
}

function* groundSigns(layout: StationLayout, view: MapView): Generator<Sign> {
  for (const kind of PLACE_KINDS.filter((each) => view.pixelsPerKm >= NAMED_FROM[each])) {
    for (const place of layout.streets?.places ?? []) {
      if (place.kind === kind) yield { name: place.name, ...view.toPixels(place), angle: 0 };
    }
  }
  if (view.pixelsPerKm < NAMED_FROM.street) return;
  const named = visibleShapes(layout, view).filter(({ name }) => name);
  for (const kind of LINE_KINDS.toReversed()) {
    for (const shape of named) if (shape.kind === kind) yield* signsAlong(shape, view);
  }
}

/** Places, then streets, in the room that the stations leave. */
export function groundLabels(
  layout: StationLayout,
  view: MapView,
  room: Room,
  theme: ChartTheme,
): Shape[] {
  const shapes = new Map<string, Shape>();
  for (const { name, x, y, angle } of groundSigns(layout, view)) {
    if (shapes.size === MOST_GROUND_NAMES) break;
    if (shapes.has(name) || !isInside([x, y, x, y], room.frame)) continue;
    const text = shorten(name, LONGEST_NAME);
    const [length, thickness] = [textWidth(text), LINE_HEIGHT + BREATHING_ROOM];
    const [cos, sin] = [Math.cos(angle), Math.abs(Math.sin(angle))];
    const box = boxAt({ x, y }, length * cos + thickness * sin, length * sin + thickness * cos);
    if (!isFree(box, room)) continue;
    room.taken.push(box);
    const style = { align: 'center', fill: theme.mutedText, fontSize: FONT_SIZE - 1 };
    const label = mapText(theme, text, { x: 0, y: 0 }, style);
    shapes.set(name, { ...label, x, y, rotation: angle });
  }
  return [...shapes.values()];
}
