import { expect, it } from 'vitest';
import { placeLabels } from '../../../renderer/map/labels.ts';
import {
  fittedView,
  nextInDirection,
  toPixels,
  toPlane,
  zoomed,
} from '../../../renderer/map/view.ts';

const SIZE = { width: 296, height: 496 };
const point = (x, y) => ({ x, y });

it('fits the stations inside its margin, with north up', () => {
  const view = fittedView([point(0, 0), point(10, 5)], SIZE);
  expect(toPixels(view, SIZE, point(0, 0))).toEqual(point(48, 298));
  expect(toPlane(view, SIZE, point(248, 198))).toEqual(point(10, 5));
});

it('gives a lone station a kilometre of room', () => {
  expect(fittedView([point(3, 3)], SIZE)).toEqual({ centre: point(3, 3), pixelsPerKm: 200 });
});

it('zooms around the pointer', () => {
  const view = { centre: point(0, 0), pixelsPerKm: 10 };
  const spot = point(4, -2);
  expect(toPixels(zoomed(view, 2, spot), SIZE, spot)).toEqual(toPixels(view, SIZE, spot));
});

it('steps to the station straight ahead before a nearer one off to the side', () => {
  const pixels = [point(0, 0), point(5, 20), point(30, 0)];
  expect(nextInDirection(pixels, 0, point(1, 0))).toBe(2);
  expect(nextInDirection(pixels, 0, point(-1, 0))).toBeUndefined();
});

it("leaves out the names that have no room, but never the selected station's", () => {
  const crowd = Array.from({ length: 9 }, () => ({ x: 150, y: 150, radius: 8, name: 'Station' }));
  expect(placeLabels(crowd, SIZE, [7]).map(({ index }) => index)).toEqual([7, 0, 1, 2]);
});
