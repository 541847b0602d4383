import { describe, expect, it } from 'vitest';
import { parseScenario, unknownFields } from '../../src-core/model/scenario-schema.ts';
import { parseJson } from '../../src-core/files/json.ts';
import { parseResult } from '../../src-core/model/result-schema.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

const { operators, stations, demand } = threeStations();
const leader = (changes) => ({ operators: [{ ...operators[0], ...changes }] });
const row = (changes) => ({ demand: [{ ...demand[0], ...changes }] });

describe('parseScenario', () => {
  it('fills in the defaults', () => {
    expect(threeStations({ closing: undefined, choiceWeights: { cars: 2 } })).toMatchObject({
      closing: 'open',
      detourFactor: 1.3,
      choiceWeights: { cost: 1, cars: 2, spaces: 1 },
    });
  });

  it('keeps fields that it does not know, and can list them', () => {
    const scenario = threeStations({ closeing: 'restore', ...leader({ colour: 'red' }) });
    expect(scenario.closeing).toBe('restore');
    expect(unknownFields(scenario)).toEqual(['closeing', 'operators[].colour']);
  });

  it('names a misspelt field at any depth', () => {
    const scenario = threeStations({
      time: { ...threeStations().time, stepMinute: 5 },
      choiceWeights: { costs: 2 },
      ...leader({ pins: [{ station: 'A', car: 1 }], constructor: 1 }),
      history: [{ date: '2022-02-01', dat: 1, demand: [{ ...demand[0], minute: 9 }] }],
    });
    expect(unknownFields(scenario).sort()).toEqual([
      'choiceWeights.costs',
      'history[].dat',
      'history[].demand[].minute',
      'operators[].constructor',
      'operators[].pins[].car',
      'time.stepMinute',
    ]);
  });

  it('refuses a document that is nested too deeply, and says so', () => {
    const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
    const withNotes = (levels) => () => threeStations({ notes: JSON.parse(nested(levels)) });
    expect(withNotes(63)).not.toThrow();
    expect(withNotes(64)).toThrow('nested more than 64 levels deep');
    expect(withNotes(100_000)).toThrow('nested more than 64 levels deep');
    expect(() => parseJson(nested(100_000), 'deep.json')).toThrow(
      'deep.json is nested more than 64',
    );
  });

  it("keeps unlisted fields in a result's relocations and days", () => {
    const result = threeStationsResult();
    const [plan] = result.plans;
    plan.relocations[0].driver = 'night shift';
    plan.days = [{ date: '2022-02-01', served: [], relocations: [], profit: 0, weather: 'snow' }];
    expect(parseResult(result)).toEqual(result);
  });

  it.each([
    [{ format: 'carshare-result' }, 'format must be "carshare-scenario", but is "carshare-result"'],
    [{ version: 3, stations: 'new' }, 'version is 3, newer than the version 2'],
    [{ currency: undefined }, 'currency is missing'],
    [leader({ pricePerKm: -1 }), 'operators[0].pricePerKm must not be negative, but is -1'],
    [leader({ carPerDay: '17' }), 'operators[0].carPerDay must be a number, but is "17"'],
    [row({ to: 'Z' }), 'demand[0].to names the unknown station "Z"'],
    [row({ step: 5 }), 'demand[0].step is 5, outside the day: steps run from 0 to 4'],
    [row({ step: 1.5 }), 'demand[0].step must be a whole number'],
    [row({ to: 'A', minutes: 30 }), 'demand[0].km is missing: a round trip needs both'],
    [{ stations: [...stations.slice(0, 2), stations[0]] }, 'stations[2].id repeats "A"'],
    [{ distanceKm: undefined }, 'stations[0].lat is missing: without distanceKm'],
    [{ distanceKm: [[0], [0], [0]] }, 'distanceKm[0] has 1 values, but needs one for each'],
    [{ speedKmh: [40, 40] }, 'speedKmh has 2 values, but needs one for each of the 5 steps'],
    [{ speedKmh: 0 }, 'speedKmh must be above 0'],
    [{ closing: 'shut' }, 'closing must be "open" or "restore", but is "shut"'],
    [{ history: [{ date: '1 Feb', demand }] }, 'history[0].date must be a date such as'],
    [leader({ pins: [{ station: 'A', spaces: 3 }] }), 'station "A" has room for 2'],
    [leader({ pins: [{ station: 'B', spaces: 1, cars: 2 }] }), 'more than the 1 spaces'],
    [leader({ pins: [{ station: 'B', cars: 2 }], maxFleet: 1 }), 'maxFleet is 1, but 2 cars'],
    [leader({ pins: [{ station: 'B', cars: 2 }], dailyBudget: 50 }), 'cost 58 a day'],
  ])('names the field and the cause: %j', (changes, message) => {
    expect(() => threeStations(changes)).toThrow(message);
  });

  it('refuses what is not an object', () => {
    expect(() => parseScenario([])).toThrow('must be a JSON object');
  });
});
