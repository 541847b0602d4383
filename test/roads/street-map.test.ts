import { expect, it } from 'vitest';
import { layOutStations } from '../../src-core/presentation/charts/projection.ts';
import { namedLines } from '../../src-core/presentation/charts/street-shapes.ts';
import { seaRings, signedArea } from '../../src-core/roads/rings.ts';
import { measureRoads, readStreetMap } from '../../src-core/roads/roads.ts';
import { asXml, scenarioAt, seasideTown, town } from '../support/osm.ts';

const map = readStreetMap(asXml(seasideTown()));
const { streets } = layOutStations({ ...scenarioAt({ A: [0, 0] }), map });

it('draws streets by class, and finds them, lakes, parks and places by name', () => {
  const named = map.features.filter(({ name }) => name).map(({ kind, name }) => `${kind} ${name}`);
  expect(named.sort()).toEqual([
    'main Quay',
    'park Green',
    'street Møllegata',
    'street West Road',
    'water Mere',
  ]);
  expect([...namedLines(streets).keys()]).toContain('Old <b>Town</b>');
});

it('closes a lake from its pieces, with its island as a hole', () => {
  const areas = namedLines(streets).get('Mere').map(signedArea);
  expect(areas).toEqual([expect.closeTo(-0.36, 2), expect.closeTo(0.02, 2)]);
});

it('fills the sea on the right of its coast', () => {
  const [sea] = streets.shapes.filter(({ kind, name }) => kind === 'water' && !name);
  // From the coast to 5 km beyond the map's rim, which is 4 km wide and 1.5 km south of the quay.
  expect(signedArea(sea.points)).toBeCloseTo(-(5 * 6.1 + 2 * 6.2 + 2 * 6.15 + 5 * 6), 0);
});

it('fills a strait between two coasts, and floods nothing where a coast has a gap', () => {
  const line = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
  const rim = [0, 0, 10, 10];
  const strait = seaRings([line([-1, 6], [11, 6]), line([11, 4], [-1, 4])], rim);
  expect(strait.map(signedArea)).toEqual([-40]);
  expect(seaRings([line([-1, 6], [5, 6])], rim)).toEqual([]);
});

it('offers carsharing stations and public car parks, named after their street if need be', () => {
  expect(map.sites).toMatchObject([
    { kind: 'carsharing', name: 'Depot', capacity: 3 },
    { kind: 'parking', name: 'Møllegata', capacity: 200 },
  ]);
});

it('keeps only the area around the stations', () => {
  const nodes = { a: [0, 0], b: [1, 0], c: [30, 0], d: [31, 0] };
  const ways = [
    ['ab', { name: 'Near' }],
    ['cd', { name: 'Far' }],
  ];
  const near = measureRoads(scenarioAt({ A: [0, 0] }), asXml(town(nodes, ways))).map;
  expect(near.features.map(({ name }) => name)).toEqual(['Near']);
});
