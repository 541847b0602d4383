import { expect, it } from 'vitest';
import { MAX_BACKDROP_POINTS, readBackdrop } from '../../src-core/files/backdrop.ts';

const RING = [
  [10, 50],
  [10.1, 50],
  [10.1, 50.1],
  [10, 50],
];

const read = (json, encoding = 'utf8') =>
  readBackdrop({
    name: 'city.geojson',
    bytes: Buffer.from(`\ufeff${JSON.stringify(json)}`, encoding),
  });
const feature = (geometry) => ({ type: 'Feature', properties: { coordinates: RING }, geometry });

it.each(['utf8', 'utf16le'])('takes lines and outlines, and nothing else, from %s', (encoding) => {
  const withHeights = RING.map((position) => [...position, 120]);
  const features = [
    { type: 'MultiPolygon', coordinates: [[RING]] },
    { type: 'GeometryCollection', geometries: [{ type: 'LineString', coordinates: withHeights }] },
    { type: 'MultiPoint', coordinates: RING },
    { type: 'Point', coordinates: [10, 50] },
    null,
  ].map(feature);
  expect(read({ type: 'FeatureCollection', features }, encoding)).toEqual([RING, RING]);
});

it('thins a detailed shape, and keeps it closed', () => {
  const circle = Array.from({ length: 60_001 }, (_, at) => {
    const angle = (2 * Math.PI * at) / 60_000;
    return [10 + Math.cos(angle), 50 + Math.sin(angle)];
  });
  const [outline] = read({ type: 'Polygon', coordinates: [circle] });
  expect(outline.length).toBeLessThanOrEqual(MAX_BACKDROP_POINTS);
  expect(outline.length).toBeGreaterThan(MAX_BACKDROP_POINTS / 2);
  expect([outline[0], outline.at(-1)]).toEqual([
    [11, 50],
    [11, 50],
  ]);
});

it.each([
  [
    {
      type: 'LineString',
      coordinates: [
        [597000, 6643000],
        [597100, 6643100],
      ],
    },
    'WGS 84',
  ],
  [{ type: 'Point', coordinates: [10, 50] }, 'city.geojson has no lines or polygons'],
  [{ type: 'MultiLineString', coordinates: [RING, [[null, 50], ...RING]] }, 'the point [null,50]'],
  [42, 'no lines or polygons'],
])('refuses %j', (json, message) => {
  expect(() => read(json)).toThrow(message);
});
