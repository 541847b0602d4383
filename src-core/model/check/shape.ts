import { TOLERANCE } from '../numbers.ts';
import type { Flows } from '../options.ts';
import type { Operation, Plan } from '../result.ts';
import type { DemandRow, Scenario } from '../scenario.ts';
import { show, within, type Violations } from './violation.ts';

function* checkCount(name: string, value: number, whole: boolean): Violations {
  if (!Number.isFinite(value)) {
    yield { rule: 'shape', message: `${name} is not a number` };
  } else if (value < -TOLERANCE) {
    yield { rule: 'negative', message: `${name} is negative (${show(value)})` };
  } else if (whole && Math.abs(value - Math.round(value)) > TOLERANCE) {
    yield { rule: 'whole', message: `${name} must be a whole number, but is ${show(value)}` };
  }
}

function* checkCounts(name: string, values: number[], length: number, whole: boolean): Violations {
  if (values.length !== length) {
    const message = `${name} has ${values.length} entries, but the scenario calls for ${length}`;
    yield { rule: 'shape', message };
    return;
  }
  for (const [index, value] of values.entries()) {
    yield* checkCount(`${name}[${index}]`, value, whole);
  }
}

function* checkOperation(
  scenario: Scenario,
  demand: DemandRow[],
  operation: Operation,
  flows: Flows,
): Violations {
  const ids = new Set(scenario.stations.map((station) => station.id));
  const lastStep = scenario.time.steps - (scenario.closing === 'restore' ? 0 : 1);
  yield* checkCounts('served', operation.served, demand.length, flows === 'whole');
  for (const [index, { from, to, step, count }] of operation.relocations.entries()) {
    const name = `relocations[${index}]`;
    yield* checkCount(`${name}.count`, count, flows === 'whole');
    for (const id of [from, to].filter((end) => !ids.has(end))) {
      yield { rule: 'relocation', message: `${name} names the unknown station "${id}"` };
    }
    if (from === to) {
      yield { rule: 'relocation', message: `${name} starts and ends at station "${from}"` };
    }
    if (!Number.isInteger(step) || step < 0 || step > lastStep) {
      const message = `${name} is at step ${step}, but steps run from 0 to ${lastStep}`;
      yield { rule: 'relocation', message };
    }
  }
}

/** Lengths, signs, whole numbers and references: what must hold before cars can be followed. */
export function* checkShape(scenario: Scenario, plan: Plan, flows: Flows): Violations {
  yield* checkCounts('spaces', plan.spaces, scenario.stations.length, true);
  yield* checkCounts('cars', plan.cars, scenario.stations.length, true);
  // Beside whole observed days, the mean day is still a mean.
  yield* checkOperation(scenario, scenario.demand, plan, plan.days ? 'expected' : flows);
  if (!plan.days) return;

  if (plan.days.length === 0) yield { rule: 'shape', message: 'days is empty' };
  const unplanned = new Map(scenario.history?.map((day) => [day.date, day.demand]));
  for (const day of plan.days) {
    const demand = unplanned.get(day.date);
    unplanned.delete(day.date);
    if (demand) yield* within(day.date, checkOperation(scenario, demand, day, flows));
    else yield { rule: 'shape', message: `day ${day.date} is repeated or not in the history` };
  }
}
