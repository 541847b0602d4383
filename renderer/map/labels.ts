import { boxesAround, overlap, type Box } from '../../src-core/presentation/charts/label-boxes.ts';
import type { Point } from '../../src-core/presentation/charts/projection.ts';
import { isInside, type Size } from './view.ts';

const CHARACTER_WIDTH = 6.2;
const WIDE_CHARACTER = /[\u2e80-\ud7af\uff00-\uffef]/g;
const LINE_HEIGHT = 14;
const GAP = 3;
const MOST_LABELS = 80;

/** The zoom buttons cover the top right corner. */
const CONTROLS = { width: 40, height: 96 };

export interface Marker extends Point {
  radius: number;
  name: string;
}

/** `x` and `y` are the middle of the text. */
export interface Label extends Point {
  index: number;
}

function placesAround({ x, y, radius, name }: Marker): Box[] {
  const characters = name.length + (name.match(WIDE_CHARACTER)?.length ?? 0);
  const size = { width: characters * CHARACTER_WIDTH, height: LINE_HEIGHT };
  return boxesAround({ x, y }, radius + GAP, size);
}

/** As many names as fit without covering a marker or each other. Those of `first` always show. */
export function placeLabels(markers: Marker[], size: Size, first: number[]): Label[] {
  const visible = [...markers.keys()].filter((index) => isInside(markers[index], size));
  const taken: Box[] = visible.map((index) => {
    const { x, y, radius } = markers[index];
    return { x, y, width: 2 * radius, height: 2 * radius };
  });
  taken.push({ ...CONTROLS, x: size.width - CONTROLS.width / 2, y: CONTROLS.height / 2 });
  const fits = (box: Box): boolean =>
    isInside({ x: box.x - box.width / 2, y: box.y - box.height / 2 }, size) &&
    isInside({ x: box.x + box.width / 2, y: box.y + box.height / 2 }, size) &&
    !taken.some((other) => overlap(box, other));

  const labels: Label[] = [];
  for (const index of new Set([...first, ...visible.slice(0, 4 * MOST_LABELS)])) {
    const places = placesAround(markers[index]);
    const box = places.find(fits) ?? (first.includes(index) ? places[0] : undefined);
    if (!box) continue;
    taken.push(box);
    if (labels.push({ index, x: box.x, y: box.y }) === MOST_LABELS) break;
  }
  return labels;
}
