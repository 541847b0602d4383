import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { threeStations } from '../support/scenarios.ts';

const { operators, demand } = threeStations();
const meanDay = { demand: [{ ...demand[0], trips: 0.5 }] };
const observed = { ...meanDay, history: [{ date: '2022-02-01', demand }] };
const pinned = [{ ...operators[0], pins: [{ station: 'A', spaces: 2 }] }, operators[1]];

describe('resolveOptions', () => {
  it.each([
    [{}, {}, 'whole'],
    [meanDay, {}, 'expected'],
    [{}, { market: 'choice' }, 'expected'],
    [{}, { market: 'choice', engine: 'caga' }, 'whole'],
    [observed, { planFor: 'history' }, 'whole'],
  ])('chooses the flows for %j and %j', (changes, request, flows) => {
    expect(resolveOptions(threeStations(changes), request).flows).toBe(flows);
  });

  it('limits the optimizer by market, and leaves CAGA to its own stopping rules', () => {
    const requests = [{}, { market: 'choice' }, { engine: 'caga' }, { timeLimitSeconds: 7 }];
    const limits = requests.map(
      (request) => resolveOptions(threeStations(), request).timeLimitSeconds,
    );
    expect(limits).toEqual([50, 300, undefined, 7]);
  });

  it('gives options that are a valid request for the same run', () => {
    const options = resolveOptions(threeStations(), { market: 'priority' });
    expect(resolveOptions(threeStations(), options)).toEqual(options);
  });

  it.each([
    [{ operators: [operators[0]] }, { market: 'priority' }, 'Add a second operator'],
    [{}, { market: 'choice', flows: 'whole' }, 'Choose expected flows, or the caga engine'],
    [meanDay, { flows: 'whole' }, 'whole-trip typical day'],
    [{}, { planFor: 'history' }, 'has no history'],
    [observed, { planFor: 'history', market: 'choice' }, 'single and priority markets'],
    [observed, { planFor: 'history', holdOut: ['2022-02-01'] }, 'Every day is held out'],
    [observed, { planFor: 'history', holdOut: ['2022-03-01'] }, 'not in the scenario'],
    [observed, { holdOut: ['2022-02-01'] }, 'Plan for history instead'],
    [{ operators: pinned, maxSpaceShare: 0.5 }, { market: 'priority' }, 'the limit on its share'],
    [{}, { seed: -1 }, 'seed must not be negative'],
  ])('says what to do instead of %j with %j', (changes, request, message) => {
    expect(() => resolveOptions(threeStations(changes), request)).toThrow(message);
  });
});
