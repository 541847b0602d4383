// Type-checked against the installed package. An expected error proves that a type is not `any`.
import {
  checkResult,
  createCore,
  importOrders,
  parseScenario,
  PlannerError,
  solve,
} from 'carshare-planner';
import type { Result, Scenario, Violation } from 'carshare-planner';
import schema from 'carshare-planner/schema/scenario.json' with { type: 'json' };

const scenario: Scenario = parseScenario({});
const result: Result = await solve(scenario, { market: 'choice' }, ({ seconds }) =>
  seconds.toFixed(),
);
export const violations: Violation[] = checkResult(scenario, result);
export const required: string[] = schema.required;
export const code: string = new PlannerError('bad-input', 'No.').code;

const core = createCore({ libraryDirectory: 'library' });
const saved = await core.call('scenarios.create', { scenario });
await core.call('runs.start', { scenarioId: saved.id });

// @ts-expect-error There is no such market.
await solve(scenario, { market: 'monopoly' });
// @ts-expect-error The option is misspelt.
importOrders('orders.csv', { timeZone: 'Europe/Oslo' });
// @ts-expect-error There is no such call.
await core.call('scenarios.invent', {});
// @ts-expect-error The call needs a scenario's id.
await core.call('runs.start', {});
// @ts-expect-error A version is text.
export const version: number = (await core.call('app.info')).version;
