import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutStations, scaleBar } from '../../../src-core/presentation/charts/projection.ts';
import { greatCircleKm } from '../../../src-core/model/distance.ts';

const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
const stationsAt = (places) => places.map((place, index) => ({ id: `${index}`, ...place }));

it.each([
  ['far north', { lat: 69.65, lon: 18.9 }, { lat: 69.7, lon: 19.1 }],
  ['on the date line', { lat: -16.8, lon: 179.95 }, { lat: -16.85, lon: -179.95 }],
])('keeps distances true %s, and can be undone', (_, one, other) => {
  const { points, projection } = layOutStations({ stations: stationsAt([one, other]) });
  expect(apart(points[0], points[1])).toBeCloseTo(greatCircleKm(one, other), 2);
  expect(points[1].x).toBeGreaterThan(points[0].x);
  const back = projection.toPosition(points[1]);
  expect(greatCircleKm(back, other)).toBeLessThan(1e-6);
});

it('recovers a flat city from its distances alone', async () => {
  const coordinate = fc.integer({ min: 0, max: 50 });
  const cities = fc.array(fc.record({ x: coordinate, y: coordinate }), {
    minLength: 1,
    maxLength: 12,
  });
  const property = fc.property(cities, (places) => {
    const distanceKm = places.map((from) => places.map((to) => apart(from, to)));
    const { points, projection } = layOutStations({ stations: stationsAt(places), distanceKm });
    expect(projection).toBeUndefined();
    const errors = points.flatMap((from, i) =>
      points.map((to, j) => Math.abs(apart(from, to) - distanceKm[i][j])),
    );
    expect(Math.max(...errors)).toBeLessThan(0.1);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it('parts stations that are all equally far from each other', () => {
  const places = Array.from({ length: 6 }, () => ({}));
  const distanceKm = places.map((_, from) => places.map((_, to) => (from === to ? 0 : 10)));
  const { points } = layOutStations({ stations: stationsAt(places), distanceKm });
  const gaps = points.flatMap((from, index) =>
    points.slice(index + 1).map((to) => apart(from, to)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(3);
});

it('picks a round length for the scale bar', () => {
  expect([0.31, 1, 9.9, 230].map((km) => scaleBar(km).label)).toEqual([
    '200 m',
    '1 km',
    '5 km',
    '200 km',
  ]);
});
