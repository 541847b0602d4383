import { describe, expect, it } from 'vitest';
import { firstMove } from '../../src-core/presentation/run/first-move.ts';
import { flowsAtStep, flowSteps } from '../../src-core/presentation/run/flows.ts';
import { headlines } from '../../src-core/presentation/run/headlines.ts';
import { indicatorTable } from '../../src-core/presentation/run/indicator-table.ts';
import { operatorNames, stationNames } from '../../src-core/presentation/names.ts';
import { dayPeriods } from '../../src-core/presentation/periods.ts';
import { shareText } from '../../src-core/presentation/phrases.ts';
import { relocationTable } from '../../src-core/presentation/run/relocation-table.ts';
import { analyseRun } from '../../src-core/presentation/run/analysis.ts';
import { serviceByHourTable } from '../../src-core/presentation/run/service.ts';
import { stationTable } from '../../src-core/presentation/run/station-table.ts';
import { stockByStation } from '../../src-core/presentation/run/stock.ts';
import { summarySentences } from '../../src-core/presentation/run/summary.ts';
import { trustFigures } from '../../src-core/presentation/run/trust.ts';
import { choiceRun, historyRun, priorityRun, singleRun } from '../support/runs.ts';
import { lines } from '../support/tables.ts';

const trust = (run) =>
  Object.fromEntries(
    trustFigures(analyseRun(run)).map((it) => [it.key, `${it.value}, ${it.tone}`]),
  );

describe('one operator', () => {
  const run = analyseRun(singleRun());

  it('is refused if its plan breaks a rule', () => {
    const broken = singleRun();
    broken.result.plans[0].spaces[1] = 1;
    expect(() => analyseRun(broken)).toThrow(/fails the check/);
  });

  it('counts each station’s spaces, cars, trips and moves', () => {
    expect(lines(stationTable(run))).toEqual([
      'Airport | A | 2 | 2 | 2 | 4 | 4 | 0 | 100.00% | 0 | 2',
      'Centre | B | 4 | 2 | 0 | 3 | 1 | 2 | 33.33% | 2 | 0',
      'Campus | C | 4 | 1 | 1 | 1 | 1 | 0 | 100.00% | 0 | 0',
      'All stations |  | 10 | 5 | 3 | 8 | 6 | 2 | 75.00% | 2 | 2',
    ]);
  });

  it('lists relocations with their time and cost', () => {
    expect(lines(relocationTable(run))).toEqual([
      '07:00 | Operator | Centre | Airport | 1 | 80.00 | 42.40',
      '08:00 | Operator | Centre | Airport | 1 | 80.00 | 42.40',
      'All day |  |  |  | 2 |  | 84.80',
    ]);
  });

  it('finds the hour in which trips are lost', () => {
    expect(lines(serviceByHourTable(run))[2]).toBe('08:00 | 3 | 1 | 2 | 33.33%');
  });

  it('follows the cars through the day', () => {
    expect(stockByStation(run)[0]).toEqual([
      [2, 0, 0, 1, 2],
      [0, 1, 2, 0, 0],
      [1, 0, 0, 1, 1],
    ]);
  });

  it('gives the flows of a step, and of the whole day', () => {
    expect(flowsAtStep(run, 2)).toEqual({
      trips: [{ operator: 0, from: 1, to: 2, count: 1 }],
      relocations: [{ operator: 0, from: 1, to: 0, count: 1 }],
    });
    expect(flowsAtStep(run).relocations).toEqual([{ operator: 0, from: 1, to: 0, count: 2 }]);
  });

  it('is told in a few sentences', () => {
    expect(summarySentences(run)).toEqual([
      'The plan holds 5 spaces at all 3 stations and runs 3 cars. ' +
        'On the step model’s idealised day it serves 6 trips (75% of demand), moves 2 empty cars and earns 185.80 CNY.',
      'Unserved demand comes to 2 trips a day. Centre loses the most (2), and losses peak at 08:00.',
      'Every space is taken at Airport.',
    ]);
  });
});

it('names and prices overnight relocations', () => {
  const { scenario, result } = singleRun({ closing: 'restore' });
  const relocations = [{ from: 'B', to: 'A', step: 5, count: 2 }];
  // 2 × 73.6 − 2 × 42.4 − 34 − 48
  const plan = {
    spaces: [2, 2, 0],
    cars: [2, 0, 0],
    served: [2, 0, 0, 0],
    relocations,
    profit: -19.6,
  };
  const run = analyseRun({
    name: '',
    scenario,
    result: { ...result, status: 'heuristic', plans: [plan] },
  });
  expect(flowSteps(run)).toEqual(['06:00', '07:00', '08:00', '09:00', '10:00', 'Overnight']);
  expect(lines(relocationTable(run))[0]).toBe(
    'Overnight | Operator | Centre | Airport | 2 | 80.00 | 84.80',
  );
  expect(stockByStation(run)[0][1]).toEqual([0, 0, 2, 2, 2, 2]);
  expect(summarySentences(run)[0]).toContain('loses 19.60 CNY');
});

it('counts demand once for two operators', () => {
  const run = analyseRun(priorityRun());
  expect(lines(indicatorTable(run))).toContain('Profit (CNY) | 65.20 | 42.60 | 107.80');
  expect(lines(indicatorTable(run))).toContain('Share of demand served | 25.00% | 25.00% | 50.00%');
  expect(lines(serviceByHourTable(run)).at(-1)).toBe('All day | 8 | 2 | 2 | 4 | 50.00%');
});

it('takes means over the days of a plan for history', () => {
  const run = analyseRun(historyRun());
  expect(lines(serviceByHourTable(run))[0]).toBe('06:00 | 2.00 | 1.50 | 0.50 | 75.00%');
  expect(lines(relocationTable(run))[0]).toBe(
    '07:00 | Operator | Airport | Centre | 0.50 | 80.00 | 21.20',
  );
  expect(stockByStation(run)[0][0]).toEqual([2, 0.5, 0, 0, 0]);
  expect(headlines(run)[0].value).toBe('7.20 CNY');
});

describe('trust figures', () => {
  it('give the gap to a bound', () => {
    const run = singleRun();
    expect(trust(run)).toEqual({
      status: 'Optimal, good',
      'gap-0': '0.00%, good',
      checked: 'Passed, good',
    });
    run.result.status = 'time-limit';
    run.result.plans[0].bound = 200;
    expect(trust(run)['gap-0']).toBe('7.10%, caution');
  });

  it('measure CAGA’s leader against the single optimum', () => {
    // (185.8 − 65.2) / 185.8
    expect(trust(priorityRun())['single-optimum']).toBe('64.91% below, poor');
  });

  it('give the regret, or say that it is not known', () => {
    const run = choiceRun();
    expect(trust(run)['regret-1']).toBe('2.00%, caution');
    delete run.result.regret;
    expect(trust(run)['regret-1']).toBe('Not measured, caution');
  });
});

it('says what moving first is worth, and which stations are held', () => {
  const move = firstMove(analyseRun(choiceRun()));
  expect(move.sentences).toEqual([
    'In the step model, moving first is worth 12.00 CNY a day to Leader (+139.53%): ' +
      'if the two merely took turns, it would earn 8.60 CNY.',
    'Follower would then earn 72.60 CNY instead of 0.00 CNY.',
    'To keep Follower out, Leader holds spaces at 1 station: Airport.',
  ]);
  expect(lines(move.heldTable)).toEqual(['Airport | 2 | 2 | 1 | 1 | 0']);
  expect(firstMove(analyseRun(singleRun()))).toBeUndefined();
});

it('does not call the first move worthless where the run was cut short', () => {
  const run = choiceRun();
  run.result.takeTurns.plans = run.result.plans;
  const verdict = (status) =>
    firstMove(analyseRun({ ...run, result: { ...run.result, status } })).sentences[0];
  expect(verdict('converged')).toMatch(/found nothing for Leader to gain/);
  expect(verdict('time-limit')).toMatch(/stopped before it could tell/);
});

it('tells namesakes apart, and names the nameless', () => {
  const stations = ['Park', 'Park', ' '].map((name, index) => ({ id: `S${index}`, name }));
  expect(stationNames({ stations })).toEqual(['Park (S0)', 'Park (S1)', 'S2']);
  expect(operatorNames({ operators: [{ name: 'Go' }, { name: 'Go' }] })).toEqual([
    'Go (leader)',
    'Go (follower)',
  ]);
});

it('groups steps into periods of equal length', () => {
  const quarters = dayPeriods({ start: '23:30', stepMinutes: 15, steps: 9 });
  expect([quarters.name, quarters.clocks, quarters.ofStep(7)]).toEqual([
    'Hour',
    ['23:30', '00:30', '01:30'],
    1,
  ]);
  expect(dayPeriods({ start: '06:00', stepMinutes: 45, steps: 2 }).name).toBe('45 minutes');
});

it('never rounds a share to none or to all', () => {
  expect([0, 0.001, 0.999, 1].map(shareText)).toEqual(['0%', 'under 1%', 'over 99%', '100%']);
});
