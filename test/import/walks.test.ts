import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coverMostTrips } from '../../src-core/import/shaping/coverage.ts';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { describeProvenance } from '../../src-core/presentation/import.ts';
import { importFiles } from './orders.ts';

/** Synthetic stations on a line to the north, by their metres from the first. */
const METRES = { A: 0, B: 300, C: 600, D: 5000, E: 5300, F: 9000 };
const latOf = (id) => 48 + METRES[id] / 111_195;
const LIST = ['id,name,lat,lon,capacity']
  .concat(Object.keys(METRES).map((id) => `${id},Place ${id},${latOf(id)},11,4`))
  .join('\n');
const WAYS = ['AD', 'AD', 'AD', 'CD', 'CE', 'BD', 'AC', 'FA'];
const when = (at) => `2022-03-14 08:0${at},2022-03-14 08:30`;
const BY_ID = ['start,end,from,to', ...WAYS.map(([from, to], at) => `${when(at)},${from},${to}`)];
const BY_POSITION = [
  'start,end,from_lat,from_lon,to_lat,to_lon',
  ...WAYS.map(([from, to], at) => `${when(at)},${latOf(from)},11,${latOf(to)},11`),
];
const read = (lines, options) =>
  importFiles({ 'in/orders.csv': lines.join('\n'), 'list.csv': LIST }, options);

describe('a walk', () => {
  it.each([[BY_ID], [BY_POSITION]])('keeps the stations that cover most trips', (lines) => {
    const { scenario, report } = read(lines, { top: 2, walk: 400 });
    expect(scenario.stations.map(({ id }) => id)).toEqual(['B', 'D']);
    expect(report).toMatchObject({ used: 7, skipped: { 'beyond-walk': 1 } });
    expect(report.walks).toEqual({
      share: 6 / 7,
      meanMetres: 300,
      longestMetres: 300,
      roundTrips: 1,
    });
    expect(scenario.demand.find(({ from, to }) => from === to).km).toBe(0.78);
    expect(parseScenario(scenario)).toEqual(scenario);
  });

  it('places candidate stations within reach of most trips', () => {
    const { report } = read(BY_POSITION, { clusters: 2, walk: 400 });
    expect(report).toMatchObject({ stations: 2, used: 7, skipped: { 'beyond-walk': 1 } });
  });

  it('never covers fewer trips than its start, nor than after any one swap', async () => {
    const spot = fc.nat(7);
    const ways = fc.array(fc.tuple(spot, spot), { size: 'medium' });
    const sites = fc.array(fc.uniqueArray(spot, { maxLength: 3 }), { minLength: 3, maxLength: 7 });
    const property = fc.property(ways, sites, (pairs, reach) => {
      const trips = Array.from({ length: 8 }, () => new Map());
      for (const [from, to] of pairs) {
        trips[from].set(to, (trips[from].get(to) ?? 0) + 1);
        trips[to].set(from, trips[from].get(to));
      }
      const covered = (kept) =>
        pairs.filter((ends) => ends.every((end) => kept.some((site) => reach[site].includes(end))))
          .length;
      const kept = coverMostTrips({ trips, reach }, [0, 1]);
      const rivals = [
        [0, 1],
        ...[...reach.keys()].flatMap((site) => kept.map((own) => [own, site])),
      ];
      expect(kept).toHaveLength(2);
      expect(covered(kept)).toBe(Math.max(...rivals.map(covered)));
    });
    await fc.assert(property, { seed: 1 });
  });
});

it.each([[BY_ID], [BY_POSITION]])(
  'gives candidates the names and spaces of listed ones',
  (lines) => {
    const { scenario, warnings } = read(lines, { clusters: 3 });
    expect(scenario.stations).toMatchObject([
      { name: 'Place A', capacity: 12 },
      { name: 'Place D', capacity: 8 },
      { name: 'Place F', capacity: 4 },
    ]);
    expect(warnings).not.toContain('capacity');
  },
);

it('says first that most of the demand is lost, and records it in the scenario', () => {
  const { scenario, report } = read(
    BY_ID.map((line) => line.replace(/(\d),/g, '$1Z,')),
    { top: 2 },
  );
  expect(report.warnings.map(({ option }) => option)).toEqual(['walk', 'timezone']);
  expect(report.warnings[0].message).toMatch(/^63% of the orders/);
  expect(scenario.importedFrom.warnings[1]).toContain('The times in orders.csv');
  expect(describeProvenance(scenario.importedFrom)).toMatch(
    /^Imported from orders.csv, list.csv \(1 day, 2022-03-14 to 2022-03-14\). 3 of 8 orders/,
  );
});
