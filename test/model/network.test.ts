import { describe, expect, it } from 'vitest';
import { distanceMatrix } from '../../src-core/model/distance.ts';
import { scenarioEconomics } from '../../src-core/model/economics.ts';
import { buildNetwork, buildTrips, drivingSteps } from '../../src-core/model/network.ts';
import { threeStations } from '../support/scenarios.ts';

describe('the network', () => {
  it('measures great circles and applies the detour factor', () => {
    const stations = [0, 1].map((lat) => ({ lat, lon: 10 }));
    // A degree of latitude is 6371.0088 × π / 180 km.
    expect(distanceMatrix({ stations, detourFactor: 1.3 })[0][1]).toBeCloseTo(111.19508 * 1.3, 4);
  });

  it('drives at the speed of the departure step, and overnight at that of the last', () => {
    const network = buildNetwork(threeStations({ speedKmh: [40, 39.9, 500, 40, 20] }));
    const steps = [0, 1, 2, 4, 5].map((step) => drivingSteps(network, 0, 1, step));
    expect(steps).toEqual([2, 3, 1, 4, 4]);
  });

  it("bills whole steps, or a row's own minutes and kilometres", () => {
    const scenario = threeStations();
    const row = { from: 'B', to: 'C', step: 1, trips: 1 };
    const rows = [row, { ...row, minutes: 150 }, { ...row, to: 'B', minutes: 60, km: 7 }];
    const trips = buildTrips(buildNetwork(scenario), rows);
    expect(trips.map((trip) => trip.arrival)).toEqual([2, 4, 2]);
    expect(trips.map(scenarioEconomics(scenario)[0].fare)).toEqual([36, 45, 13]);
  });
});
