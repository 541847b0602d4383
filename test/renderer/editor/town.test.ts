import { expect, it } from 'vitest';
import { keepOwnDistances } from '../../../renderer/editor/edits/distances.ts';
import {
  addStation,
  removeStations,
  writeStations,
} from '../../../renderer/editor/edits/stations.ts';
import { scenarioFromCoordinates } from '../../../renderer/editor/town/pasted-stations.ts';
import { addSites } from '../../../renderer/editor/town/sites.ts';
import { roadStates } from '../../../src-core/model/road-record.ts';
import { measureRoads } from '../../../src-core/roads/roads.ts';
import { asXml, at, scenarioAt, seasideTown } from '../../support/osm.ts';

const plain = scenarioAt({ A: [0, 0], B: [2, 2] });
const measured = { ...plain, ...measureRoads(plain, asXml(seasideTown())) };

it('marks the distances of a station that is moved or added, but not renamed', () => {
  const change = (values) => roadStates(writeStations(measured, [{ index: 1, values }]));
  expect(change(at(1, 2))).toEqual(['joined', 'moved']);
  expect(change({ id: 'Z' })).toEqual(['joined', 'joined']);
  const putBack = addStation(removeStations(measured, [1]), measured.stations[1]);
  expect(roadStates(putBack)).toEqual(['joined', 'added']);
});

it('keeps the measured distances when they become the user’s own table', () => {
  expect(keepOwnDistances(measured, true)).toEqual({ ...measured, roads: undefined });
});

it('takes the map’s sites as stations, once', () => {
  const choice = { carsharing: true, carParks: 5 };
  const { stations } = addSites(addSites(measured, choice), choice);
  expect(stations.slice(2)).toMatchObject([{ name: 'Depot', capacity: 3 }, { capacity: 20 }]);
});

it.each([
  ['59.911, 10.753\n-33.9 18.4\n', ['Station 1', 'Station 2']],
  ['Gate 7, 59.911, 10.753\r\nPier, West\t-33.9\t18.4', ['Gate 7', 'Pier, West']],
  ['Torg;59,911;10,753\nPier;-33,9;18,4', ['Torg', 'Pier']],
  ['Lon\tLat\tName\n10.753\t59.911\tTorg\n18.4\t-33.9\tPier', ['Torg', 'Pier']],
])('starts a scenario from %j', (text, names) => {
  const { stations, pricesUnconfirmed, operators } = scenarioFromCoordinates(text);
  expect(stations).toMatchObject([
    { name: names[0], lat: 59.911, lon: 10.753 },
    { name: names[1], lat: -33.9, lon: 18.4 },
  ]);
  expect([pricesUnconfirmed, operators[0].name]).toEqual([true, 'Our service']);
});

it('refuses pasted stations without a place on earth', () => {
  expect(() => scenarioFromCoordinates('Torg\nPier')).toThrow('“Torg” has no coordinates');
  expect(() => scenarioFromCoordinates('Torg, 159.9, 10.7')).toThrow('Latitude');
});
