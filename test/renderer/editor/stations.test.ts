import { describe, expect, it } from 'vitest';
import {
  countMissingDistances,
  keepOwnDistances,
} from '../../../renderer/editor/edits/distances.ts';
import {
  addFollower,
  removeOperator,
  writePins,
} from '../../../renderer/editor/edits/operators.ts';
import {
  addStation,
  removeStations,
  writeStations,
} from '../../../renderer/editor/edits/stations.ts';
import { validateScenario } from '../../../src-core/model/scenario-schema.ts';
import { blankScenario } from '../../../src-core/samples/blank.ts';
import { threeStations } from '../../support/scenarios.ts';

function referring() {
  const plain = threeStations();
  const pinned = writePins(plain, 1, [
    { station: 'A', spaces: 1 },
    { station: 'C', cars: 2 },
  ]);
  return { ...pinned, history: [{ date: '2022-02-01', demand: plain.demand }] };
}

const routes = (rows) => rows.map(({ from, to }) => from + to);

describe('changing a station', () => {
  it('carries a new id into demand, history and pins', () => {
    const next = writeStations(referring(), [{ index: 0, values: { id: 'X' } }]);
    expect(routes(next.demand)).toEqual(['XB', 'CB', 'BC', 'XC']);
    expect(routes(next.history[0].demand)).toEqual(['XB', 'CB', 'BC', 'XC']);
    expect(next.operators[1].pins.map((pin) => pin.station)).toEqual(['X', 'C']);
  });

  it('lets two stations swap their ids in one edit', () => {
    const swap = [
      { index: 0, values: { id: 'B' } },
      { index: 1, values: { id: 'A' } },
    ];
    expect(routes(writeStations(referring(), swap).demand)).toEqual(['BA', 'CA', 'AC', 'BC']);
  });

  it('refuses an id that another station has', () => {
    expect(() => writeStations(referring(), [{ index: 0, values: { id: 'B' } }])).toThrow(
      'cannot share the ID “B”',
    );
  });

  it('shares all that it leaves alone, and keeps fields of other tools', () => {
    const before = referring();
    before.stations[0].district = 'North';
    const next = writeStations(before, [{ index: 0, values: { capacity: 9 } }]);
    expect(next.stations[0]).toEqual({ id: 'A', name: 'Airport', capacity: 9, district: 'North' });
    expect(before.stations[0].capacity).toBe(2);
    expect(next.stations[1]).toBe(before.stations[1]);
    for (const part of ['demand', 'history', 'distanceKm']) expect(next[part]).toBe(before[part]);
  });
});

describe('removing stations', () => {
  it('takes their demand, history, pins and distances with them', () => {
    const next = removeStations(referring(), [0]);
    expect(routes(next.demand)).toEqual(['CB', 'BC']);
    expect(routes(next.history[0].demand)).toEqual(['CB', 'BC']);
    expect(next.operators[1].pins).toEqual([{ station: 'C', cars: 2 }]);
    expect(next.distanceKm).toEqual([
      [0, 30],
      [30, 0],
    ]);
    expect(validateScenario(next).problems).toEqual([]);
  });

  it('refuses to remove the last', () => {
    expect(() => removeStations(referring(), [0, 1, 2])).toThrow('at least one station');
  });
});

describe('adding a station', () => {
  it('gives it an id that is free', () => {
    const scenario = writeStations(blankScenario(), [{ index: 0, values: { id: 'S3' } }]);
    expect(addStation(scenario, {}).stations[2]).toEqual({
      id: 'S4',
      name: 'Station 4',
      capacity: 20,
    });
  });

  it('estimates its distances from coordinates, and keeps the typed ones', () => {
    const own = keepOwnDistances(blankScenario(), true);
    own.distanceKm[0][1] = 99;
    // A tenth of a degree north of S1 is 11.12 km, and 14.46 km with the detour factor of 1.3.
    const next = addStation(own, { lat: 0.1, lon: 0 });
    expect(next.distanceKm[0]).toEqual([0, 99, 14.46]);
    expect(countMissingDistances(next.distanceKm)).toBe(0);
  });

  it('counts the distances that it could not estimate', () => {
    expect(countMissingDistances(addStation(threeStations(), {}).distanceKm)).toBe(6);
  });
});

describe('pins', () => {
  it('keep a zero, and vanish when emptied', () => {
    const out = writePins(threeStations(), 0, [{ station: 'A', spaces: 0 }]);
    expect(out.operators[0].pins).toEqual([{ station: 'A', spaces: 0 }]);
    const freed = writePins(out, 0, [{ station: 'A', spaces: undefined }]);
    expect(freed.operators[0]).not.toHaveProperty('pins');
  });

  it("are not lent to a new follower with the leader's prices", () => {
    const alone = writePins(removeOperator(threeStations(), 1), 0, [{ station: 'A', spaces: 2 }]);
    expect(addFollower(alone).operators[1]).toEqual({
      ...threeStations().operators[0],
      name: 'Follower',
    });
  });
});
