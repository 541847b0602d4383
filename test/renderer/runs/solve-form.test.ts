import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flowChoices, marketChoices, targetChoices } from '../../../renderer/runs/solve/choices.ts';
import {
  batchFlows,
  changedOptions,
  createForm,
  formOptions,
} from '../../../renderer/runs/solve/form.ts';
import { everyFourthDay, latestDays } from '../../../renderer/runs/solve/hold-out.ts';
import { ENGINES, FLOWS, MARKETS, PLAN_TARGETS } from '../../../src-core/model/options.ts';
import { resolveOptions } from '../../../src-core/model/resolve-options.ts';
import { sixOperators } from '../../support/rivals.ts';
import { threeStations } from '../../support/scenarios.ts';

const plain = threeStations();
const halves = plain.demand.map((row) => ({ ...row, trips: row.trips / 2 }));
const history = ['2024-03-04', '2024-03-05'].map((date) => ({ date, demand: plain.demand }));
const alone = threeStations({ operators: [plain.operators[0]] });
const imported = threeStations({ demand: halves, history });

function refusal(scenario, options) {
  try {
    resolveOptions(scenario, options);
  } catch (error) {
    return error.message;
  }
}

const anyScenario = fc.constantFrom(plain, alone, imported, threeStations({ demand: halves }));
const anyAnswers = fc.record({
  market: fc.constantFrom(...MARKETS),
  engine: fc.constantFrom(...ENGINES),
  flows: fc.constantFrom(...FLOWS),
  planFor: fc.constantFrom(...PLAN_TARGETS),
  holdOut: fc.subarray(['2024-03-04', '1999-01-01']),
});

describe('the solve form', () => {
  it('plans for operation where days differ, and else starts like the command line', () => {
    const start = (scenario) =>
      resolveOptions(scenario, formOptions(scenario, createForm(scenario)));
    expect(start(plain)).toEqual(resolveOptions(plain));
    for (const scenario of [
      imported,
      threeStations({ demand: halves }),
      threeStations({ history }),
    ]) {
      expect(start(scenario)).toEqual(resolveOptions(scenario, { planFor: 'operation' }));
    }
    const withCaga = createForm(imported, { engine: 'caga' });
    expect(formOptions(imported, withCaga).planFor).toBe('demand');
  });

  it('stands for a run that the core accepts, whatever has been clicked', async () => {
    const property = fc.property(anyScenario, anyAnswers, (scenario, answers) => {
      const options = formOptions(scenario, { ...createForm(scenario), ...answers });
      expect(refusal(scenario, options)).toBeUndefined();
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('withholds exactly what the core would refuse', async () => {
    const property = fc.property(anyScenario, anyAnswers, (scenario, answers) => {
      const options = { ...createForm(scenario), ...answers, holdOut: [] };
      const chosen = [
        marketChoices(scenario).find(({ value }) => value === options.market),
        targetChoices(scenario, options).find(({ value }) => value === options.planFor),
        flowChoices(scenario, options).find(({ value }) => value === options.flows),
      ];
      const isWithheld = chosen.some((choice) => choice.unavailable);
      expect(isWithheld).toBe(refusal(scenario, options) !== undefined);
    });
    await fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('brings an answer back once it is offered again', () => {
    const form = createForm(imported, { planFor: 'history', holdOut: ['2024-03-05'] });
    expect(formOptions(imported, { ...form, market: 'choice' })).toMatchObject({
      planFor: 'demand',
      holdOut: [],
      flows: 'expected',
    });
    expect(formOptions(imported, form)).toMatchObject({
      planFor: 'history',
      holdOut: ['2024-03-05'],
      flows: 'whole',
    });
  });

  it('does not hand CAGA the time limit that the optimizer had implied', () => {
    const form = createForm(plain, resolveOptions(plain, { market: 'choice' }));
    expect(changedOptions(plain, form)).toEqual([]);
    expect(formOptions(plain, { ...form, engine: 'caga' })).toMatchObject({
      flows: 'expected',
      timeLimitSeconds: undefined,
    });
    expect(formOptions(plain, { ...form, market: 'single' }).flows).toBe('whole');
  });

  it('gives CAGA expected flows where travellers choose, unless the paper’s are asked for', () => {
    const method = { market: 'choice', engine: 'caga' };
    expect(batchFlows(createForm(plain, method))).toBe('expected');
    const papers = createForm(plain, resolveOptions(plain, method));
    expect(formOptions(plain, papers).flows).toBe('whole');
    expect(batchFlows(papers)).toBeUndefined();
    expect(changedOptions(plain, papers)).toEqual(['trips']);
  });

  it('offers CAGA to more than two operators only in the single market', () => {
    const scenario = sixOperators();
    const engineIn = (market) =>
      formOptions(scenario, createForm(scenario, { market, engine: 'caga' })).engine;
    expect(['single', 'priority'].map(engineIn)).toEqual(['caga', 'optimizer']);
  });

  it('keeps what was chosen for an earlier run, and says so', () => {
    const request = { flows: 'expected', seed: 7, timeLimitSeconds: 20, targetGap: 0.02 };
    const form = createForm(plain, resolveOptions(plain, request));
    expect(formOptions(plain, form)).toMatchObject(request);
    expect(changedOptions(plain, form)).toEqual(['trips', 'time limit', 'target gap', 'seed']);
  });

  it('names a changed engine only where the fold hides it', () => {
    const form = createForm(plain, { engine: 'caga' });
    expect(changedOptions(plain, form)).toEqual([]);
    expect(changedOptions(plain, form, true)).toEqual(['engine']);
  });

  it('leaves the flows of a study or sweep to the core, unless expected ones are asked for', () => {
    expect(batchFlows(createForm(imported))).toBeUndefined();
    expect(batchFlows(createForm(plain, { flows: 'expected' }))).toBe('expected');
  });

  it('says why holding out every day will not do', () => {
    const holdOut = history.map((day) => day.date);
    const options = formOptions(imported, createForm(imported, { planFor: 'history', holdOut }));
    expect(refusal(imported, options)).toMatch(/Leave at least one day/);
  });
});

describe('days to hold out', () => {
  const dates = [8, 7, 6, 5, 4, 3, 2, 1].map((day) => `2024-03-0${day}`);

  it('go by the calendar, in whatever order the days are stored', () => {
    expect(latestDays(dates)).toEqual(['2024-03-07', '2024-03-08']);
    expect(everyFourthDay(dates)).toEqual(['2024-03-04', '2024-03-08']);
  });

  it('always leave a day to plan for', () => {
    expect(latestDays(dates.slice(0, 1))).toEqual([]);
    expect(latestDays(dates.slice(0, 2))).toEqual(['2024-03-08']);
  });
});
