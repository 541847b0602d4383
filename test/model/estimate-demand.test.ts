import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  gravityDemand,
  matrixDemand,
  MAX_ESTIMATED_ROWS,
  PROFILES,
  readProfile,
} from '../../src-core/model/estimate-demand.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { readDailyMatrix } from '../../src-core/runs/daily-matrix.ts';
import { carshare } from '../support/cli.ts';
import { testFolder } from '../support/library.ts';
import { scenarioAt } from '../support/osm.ts';

const EVEN = PROFILES.even.weights;
const tripsOf = (rows, wanted) =>
  totalTrips(rows.filter((row) => Object.entries(wanted).every(([key, is]) => row[key] === is)));

function townOf(places, people) {
  const scenario = { ...scenarioAt(places), detourFactor: 1 };
  const stations = scenario.stations.map((station, index) => ({ ...station, ...people(index) }));
  return { ...scenario, stations };
}

describe('the gravity model', () => {
  const people = [{ residents: 1000 }, { jobs: 300 }, { jobs: 600 }];
  const scenario = townOf({ Home: [0, 0], Near: [5, 0], Far: [0, 10] }, (index) => people[index]);
  const estimate = { tripsPerDay: 100, typicalKm: 5, profile: EVEN };
  const rows = gravityDemand(scenario, estimate);

  it('shares the trips by jobs and distance, and brings everyone home', () => {
    // 300 × 1 × e⁻¹ = 110.36 against 600 × 2 × e⁻² = 162.40, for the 50 trips out.
    expect(tripsOf(rows, { from: 'Home', to: 'Near' })).toBeCloseTo(20.23, 2);
    expect(tripsOf(rows, { from: 'Home', to: 'Far' })).toBeCloseTo(29.77, 2);
    expect(tripsOf(rows, { to: 'Home' })).toBeCloseTo(50, 3);
    expect(tripsOf(rows, { from: 'Near', to: 'Far' })).toBe(0);
  });

  it('leaves home in the morning and returns at night', () => {
    const shareOut = (step) => tripsOf(rows, { from: 'Home', step }) / tripsOf(rows, { step });
    expect(shareOut(0)).toBeCloseTo(0.9 - 0.8 / 36, 4);
    expect(shareOut(17)).toBeCloseTo(0.1 + 0.8 / 36, 4);
  });

  it('keeps the total and the profile of a large town in a bounded number of rows', () => {
    const places = Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => [
        `S${index}`,
        [index % 10, Math.floor(index / 10)],
      ]),
    );
    const profile = PROFILES.commuting.weights;
    const large = townOf(places, () => ({ residents: 100, jobs: 50 }));
    const many = gravityDemand(large, { ...estimate, tripsPerDay: 1100, profile });
    expect(many.length).toBeLessThanOrEqual(MAX_ESTIMATED_ROWS);
    expect(totalTrips(many)).toBeCloseTo(1100, 1);
    // The weights from 06:00 on add up to 102, of which 08:00 has 10.
    expect(tripsOf(many, { step: 2 })).toBeCloseTo((1100 * 10) / 102, 0);
  });

  it('says what it lacks', () => {
    expect(() => gravityDemand(scenarioAt({ A: [0, 0] }), estimate)).toThrow(
      'No station has resid',
    );
    const atNight = EVEN.map((_, hour) => Number(hour < 6));
    expect(() => gravityDemand(scenario, { ...estimate, profile: atNight })).toThrow(
      'operating hours',
    );
  });
});

describe('a daily matrix', () => {
  const scenario = scenarioAt({ Centre: [0, 0], Harbour: [3, 0] });
  const read = (text) =>
    readDailyMatrix({ name: 'od.csv', bytes: Buffer.from(text) }, scenario.stations);

  it.each([
    [';harbour;Centre;Moor\nharbour;50;2400;7\nCentre;1200;0;0\nMoor;3;0;0\n'],
    [
      'From,To,Trips\nCentre,Harbour,1200\nHarbour,Centre,2400\nHarbour,Harbour,50\nMoor,Centre,10\n',
    ],
  ])('is read across or down, and accounts for what it leaves out', (text) => {
    expect(read(text)).toEqual({
      trips: [
        [0, 1200],
        [2400, 0],
      ],
      warnings: [
        'Left out 10 trips of zones that match no station: "Moor".',
        'Left out 50 trips within a zone.',
      ],
    });
  });

  it('says where a spreadsheet’s error stands for a number', () => {
    const { warnings } = read('From,To,Trips\nCentre,Harbour,5\nHarbour,Centre,#N/A\n');
    expect(warnings).toEqual(['There is no number of trips in od.csv line 3.']);
  });

  it('refuses other zones and negative trips', () => {
    expect(() => read('From,To,Trips\n1,2,5\n')).toThrow('which "1", "2" are not');
    expect(() => read('From,To,Trips\nCentre,Harbour,-5\n')).toThrow(
      '"-5" is not a number of trips',
    );
  });

  it('gives its share of the trips that fall within the operating hours', () => {
    const { trips } = read('From,To,Trips\nCentre,Harbour,2400\n');
    const rows = matrixDemand(scenario, trips, { share: 0.02, profile: EVEN });
    expect(rows.map((row) => row.trips)).toEqual(new Array(18).fill(2));
  });
});

it('reads a profile by its name or its 24 weights', () => {
  const halves = new Array(24).fill(0.5);
  expect(readProfile('even')).toEqual(EVEN);
  expect(readProfile(halves.join(', '))).toEqual(halves);
  expect(readProfile(new Array(24).fill('0,5').join('\t'))).toEqual(halves);
  expect(() => readProfile('1 2 3')).toThrow('24 numbers');
});

it('estimates on the command line, and marks the demand', async () => {
  const folder = testFolder();
  const [input, matrix, out] = ['in.json', 'od.csv', 'out.json'].map((name) => join(folder, name));
  writeFileSync(input, JSON.stringify(townOf({ A: [0, 0], B: [3, 0] }, () => ({ residents: 9 }))));
  writeFileSync(matrix, 'From,To,Trips\nA,B,2400\n');
  const estimate = (...flags) => carshare(['estimate', input, '--out', out, ...flags]);

  expect((await estimate('--trips', '40')).stdout).toMatch(
    /^40 trips a day. Demand is an estimate/,
  );
  expect((await estimate('--trips', 'many')).code).toBe(2);
  await estimate('--matrix', matrix, '--share', '0.01', '--profile', 'even');
  const { demand, demandEstimate } = JSON.parse(readFileSync(out, 'utf8'));
  expect([totalTrips(demand), demandEstimate.source]).toEqual([18, 'od.csv']);
});
