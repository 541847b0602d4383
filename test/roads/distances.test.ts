import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { greatCircleKm } from '../../src-core/model/distance.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { distanceCaveats } from '../../src-core/presentation/provenance.ts';
import { measureRoads } from '../../src-core/roads/roads.ts';
import { asPbf, asXml, gridTown, scenarioAt, town } from '../support/osm.ts';
import { hasShared, sharedPath } from '../support/scenarios.ts';

// A block of 1 km by 2 km. From a to b is 1 km along its foot, or 5 km round it.
const BLOCK = { a: [0, 0], b: [1, 0], c: [1, 2], d: [0, 2] };
const ENDS = { A: [0, 0], B: [1, 0] };

const rounded = (matrix) => matrix.map((row) => row.map((km) => Number(km.toFixed(2))));
const statuses = ({ roads }) => roads.stations.map(({ status }) => status);

describe.each([
  ['.osm', asXml],
  ['.osm.pbf', asPbf],
  ['.osm.pbf without packing', (elements) => asPbf(elements, { isRaw: true })],
  ['.osm with its ways first', (elements) => asXml(elements, { waysFirst: true })],
])('in %s', (_, write) => {
  const measure = (stations, nodes, ways) =>
    measureRoads(scenarioAt(stations), write(town(nodes, ways)));

  it.each([
    [{}, 1, 1],
    [{ oneway: 'yes' }, 1, 5],
    [{ oneway: '-1' }, 5, 1],
    [{ oneway: 'yes', 'oneway:motor_vehicle': 'no' }, 1, 1],
    [{ oneway: 'reversible' }, 5, 5],
    [{ highway: 'motorway' }, 1, 5],
    [{ highway: 'motorway', oneway: 'no' }, 1, 1],
    [{ access: 'private' }, 5, 5],
    [{ access: 'destination' }, 1, 1],
    [{ motor_vehicle: 'no' }, 5, 5],
    [{ access: 'no', motorcar: 'yes' }, 1, 1],
    [{ highway: 'footway' }, 5, 5],
    [{ highway: 'service' }, 5, 5],
    [{ highway: 'construction' }, 5, 5],
  ])('takes a short cut tagged %j as %i km there and %i km back', (tags, there, back) => {
    const { distanceKm } = measure(ENDS, BLOCK, [['ab', tags], ['bcda']]);
    expect(rounded(distanceKm).flat()).toEqual([0, there, back, 0]);
  });

  it('goes round a roundabout one way', () => {
    const { distanceKm } = measure(ENDS, BLOCK, [['abcda', { junction: 'roundabout' }]]);
    expect(rounded(distanceKm).flat()).toEqual([0, 1, 5, 0]);
  });

  it.each([
    [{ barrier: 'bollard' }, 5],
    [{ barrier: 'gate', access: 'private' }, 5],
    [{ barrier: 'toll_booth' }, 1],
  ])('passes or avoids %j', (tags, km) => {
    const { distanceKm } = measure(ENDS, { ...BLOCK, e: [0.5, 0, tags] }, [['aebcda']]);
    expect(rounded(distanceKm)[0][1]).toBe(km);
  });

  it('joins stations between the nodes of a one-way street', () => {
    const stations = { A: [0.2, 0.01], B: [0.7, -0.01] };
    const { distanceKm } = measure(stations, BLOCK, [['ab', { oneway: 'yes' }], ['bcda']]);
    expect(rounded(distanceKm).flat()).toEqual([0, 0.52, 5.52, 0]);
  });

  it('passes over a stray street and a one-way dead end, for the connected network', () => {
    const nodes = { ...BLOCK, e: [-0.2, 1], f: [-0.2, 1.1], g: [1.2, 0] };
    const stations = { A: [-0.2, 1], B: [1.2, 0] };
    const { distanceKm } = measure(stations, nodes, [['abcda'], ['ef'], ['bg', { oneway: 'yes' }]]);
    expect(rounded(distanceKm).flat()).toEqual([0, 2.4, 2.4, 0]);
  });

  it('names a station on an island and one beyond the extract, which keep their estimates', () => {
    const nodes = { ...BLOCK, e: [3, 0], f: [3, 1] };
    const scenario = scenarioAt({ ...ENDS, Isle: [3, 0], Afar: [-4, 0] });
    const measured = measureRoads(scenario, write(town(nodes, [['bcda'], ['ef']])));
    expect(statuses(measured)).toEqual(['joined', 'joined', 'far', 'outside']);
    expect(rounded(measured.distanceKm)[0]).toEqual([0, 5, 3.9, 5.2]);
    expect(distanceCaveats({ ...scenario, ...measured })).toEqual([
      'Outside the extract, with estimated distances: Afar.',
      'Over 500 m from the connected roads, with estimated distances: Isle.',
    ]);
  });
});

it('takes the island’s roads where the stations are, though the mainland has more', () => {
  const nodes = { ...BLOCK, e: [3, 0], f: [3, 1], g: [4, 1] };
  const extract = asXml(town(nodes, [['abcda'], ['efg']]));
  const { distanceKm } = measureRoads(scenarioAt({ A: [3, 0], B: [4, 1] }), extract);
  expect(rounded(distanceKm)[0][1]).toBe(2);
});

it('does not join a station to the tunnel beneath it', () => {
  const nodes = { ...BLOCK, e: [0.05, 1] };
  const extract = asXml(town(nodes, [['abcda'], ['bec', { tunnel: 'yes' }]]));
  const { distanceKm } = measureRoads(scenarioAt({ A: [0.05, 1], B: [1, 0] }), extract);
  expect(rounded(distanceKm)[0][1]).toBe(2.05);
});

it('keeps a table’s own distances for a station beyond the stated bounds, unless it has moved', () => {
  const bounds = '<bounds minlat="49.9" minlon="9.9" maxlat="50.1" maxlon="10.001"/>';
  const extract = asXml(town(BLOCK, [['abcda']]), { bounds });
  const distanceKm = [
    [0, 7],
    [8, 0],
  ];
  const first = measureRoads({ ...scenarioAt(ENDS), distanceKm }, extract);
  expect([statuses(first), first.distanceKm]).toEqual([['joined', 'outside'], distanceKm]);
  const moved = { ...scenarioAt({ ...ENDS, B: [2, 0] }), ...first };
  expect(measureRoads(moved, extract).distanceKm[0][1]).toBe(2.6);
});

it('agrees with Floyd and Warshall on an uneven grid of one-way streets', () => {
  const random = createRandom(7);
  const elements = gridTown(9, 0.03, () => random() * 0.6);
  const { nodes, ways } = elements;
  const km = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  for (const { refs, tags } of ways) {
    for (const [index, ref] of refs.slice(1).entries()) {
      const [from, to] = [refs[index] - 1, ref - 1];
      if (tags.oneway !== '-1') km[from][to] = greatCircleKm(nodes[from], nodes[to]);
      if (tags.oneway !== 'yes') km[to][from] = greatCircleKm(nodes[from], nodes[to]);
    }
  }
  for (const via of km.keys()) {
    for (const row of km)
      for (const to of km.keys()) row[to] = Math.min(row[to], row[via] + km[via][to]);
  }
  const stations = nodes.map(({ id, lat, lon }) => ({
    id: `${id}`,
    name: '',
    capacity: 1,
    lat,
    lon,
  }));
  const { distanceKm } = measureRoads({ stations, detourFactor: 1 }, asXml(elements));
  const errors = km.flatMap((row, from) => row.map((want, to) => want - distanceKm[from][to]));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.001);
});

it.skipIf(!hasShared)('agrees with an independent router in Oslo', () => {
  const read = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));
  const scenario = parseScenario(read('cases/oslo-30.json'));
  const measured = measureRoads(scenario, { path: sharedPath('data/osm/oslo-east.osm.pbf') });
  const differences = read('cases/oslo-30.road-km.json')
    .flatMap((row, from) =>
      row.map((km, to) => km && Math.abs(measured.distanceKm[from][to] / km - 1)),
    )
    .filter(Boolean)
    .sort((one, other) => one - other);
  expect(differences[differences.length >> 1]).toBeLessThanOrEqual(0.03);
  expect(distanceCaveats({ ...scenario, ...measured })).toEqual([
    'Outside the extract, with estimated distances: Karenslyst allé.',
  ]);
});
