import { init } from 'echarts';
import { expect, it } from 'vitest';
import { allocationMap } from '../../../src-core/presentation/charts/allocation-map.ts';
import { capacityMap } from '../../../src-core/presentation/charts/capacity-map.ts';
import {
  fittedCamera,
  nextInDirection,
  toPixels,
  toPlane,
  zoomed,
} from '../../../src-core/presentation/charts/map-camera.ts';
import { stationLabels } from '../../../src-core/presentation/charts/map-labels.ts';
import { sceneOf } from '../../../src-core/presentation/charts/map.ts';
import { layOutStations } from '../../../src-core/presentation/charts/projection.ts';
import { DARK_THEME, PRINT_THEME } from '../../../src-core/presentation/charts/theme.ts';
import { readStreetMap } from '../../../src-core/roads/roads.ts';
import { asXml, scenarioAt, seasideTown } from '../../support/osm.ts';

const SIZE = { width: 296, height: 496 };
const point = (x, y) => ({ x, y });

it('fits the stations inside its margin, with north up', () => {
  const view = fittedCamera([point(0, 0), point(10, 5)], SIZE);
  expect(toPixels(view, SIZE, point(0, 0))).toEqual(point(48, 298));
  expect(toPlane(view, SIZE, point(248, 198))).toEqual(point(10, 5));
});

it('gives a lone station a kilometre of room', () => {
  expect(fittedCamera([point(3, 3)], SIZE)).toEqual({ centre: point(3, 3), pixelsPerKm: 200 });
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

it("leaves out the names that have no room, but never the chosen station's", () => {
  const crowd = Array.from({ length: 9 }, (_, index) => {
    return { x: 150, y: 150, radius: 30, name: `No. ${index}`, isChosen: index === 7 };
  });
  const room = { frame: [0, 0, 300, 300], taken: [] };
  const names = stationLabels(crowd, 9, room, PRINT_THEME).flatMap(({ style }) => style.text ?? []);
  expect(names).toEqual(['No. 0', 'No. 1', 'No. 2', 'No. 3', 'No. 7']);
});

it('keeps the marks of 30 crowded one-space stations apart', () => {
  const places = Array.from({ length: 30 }, (_, index) => [
    `S${index}`,
    index < 6 ? [0, 0] : [(index % 6) * 0.05, index * 0.1],
  ]);
  const scenario = scenarioAt(Object.fromEntries(places));
  const ones = places.map(() => 1);
  const result = { plans: [{ spaces: ones, cars: ones }] };
  const run = {
    scenario,
    result,
    stations: ones.map(String),
    operators: ['Us'],
    total: { spaces: 30 },
  };
  const { marks } = sceneOf(allocationMap(run, PRINT_THEME).content(), SIZE, {});
  const gaps = marks.flatMap((one, index) =>
    marks
      .slice(index + 1)
      .map((other) => Math.hypot(one.x - other.x, one.y - other.y) - one.radius - other.radius),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(1);
});

it.each([DARK_THEME, PRINT_THEME])(
  'draws streets within the frame, with names and credit',
  (theme) => {
    const scenario = {
      ...scenarioAt({ A: [0, 0], B: [2, 2] }),
      map: readStreetMap(asXml(seasideTown())),
    };
    const chart = init(null, null, { renderer: 'svg', ssr: true, width: 800, height: 700 });
    chart.setOption(capacityMap(scenario.stations, layOutStations(scenario), [], theme));
    const svg = chart.renderToSVGString();
    chart.dispose();
    for (const text of ['© OpenStreetMap contributors', 'Old &lt;b&gt;Town&lt;/b&gt;', 'Quay']) {
      expect(svg).toContain(`>${text}<`);
    }
    const lines = [...svg.matchAll(/<path d="([ML\d. -]+)"/g)].map(([, path]) => path);
    const coordinates = lines.flatMap((path) => path.match(/-?[\d.]+/g).map(Number));
    expect(lines.length).toBeGreaterThanOrEqual(4);
    expect([Math.min(...coordinates), Math.max(...coordinates)]).toEqual([0, 800]);
  },
);
