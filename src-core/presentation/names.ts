import type { Engine, Flows, Market, PlanTarget } from '../model/options.ts';
import type { Status } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';

export const MARKET_NAMES: Record<Market, string> = {
  single: 'Single operator',
  priority: 'Priority market',
  choice: 'Choice market',
};

export const ENGINE_NAMES: Record<Engine, string> = { optimizer: 'Optimizer', caga: 'CAGA' };

export const FLOWS_NAMES: Record<Flows, string> = { whole: 'Whole', expected: 'Expected' };

export const STATUS_NAMES: Record<Status, string> = {
  optimal: 'Optimal',
  converged: 'Converged',
  heuristic: 'Heuristic',
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Cancelled',
};

/** What follows the engine's name, where a plan is not for the mean day. */
export const TARGET_SUFFIXES: Record<PlanTarget, string> = {
  demand: '',
  history: ', observed days',
  operation: ', for operation',
};

/** The step model's profit, under a name that nobody takes for a forecast. */
export const IDEALISED_PROFIT = 'Idealised profit';

/** "Leader", "Follower", "Follower 2" and so on. */
export function roleName(operator: number): string {
  return ['Leader', 'Follower'][operator] ?? `Follower ${operator}`;
}

export function roleNames(count: number): string[] {
  return Array.from({ length: count }, (_, operator) => roleName(operator));
}

/** A result's own regret is the largest of its followers'. */
export function regretLabel(operators: number): string {
  return operators > 2 ? 'Followers’ largest regret' : 'Follower’s regret';
}

/** Adds a qualifier to names that repeat, since legends and headings tell things apart by name. */
export function distinctNames(names: string[], qualifier: (index: number) => string): string[] {
  const namesakes = Map.groupBy(names, (name) => name);
  return names.map((name, index) =>
    namesakes.get(name)?.length === 1 ? name : `${name} (${qualifier(index)})`,
  );
}

/** A name for each station that is neither blank nor shared with another. */
export function stationNames({ stations }: Pick<Scenario, 'stations'>): string[] {
  const names = stations.map((station) => station.name.trim() || station.id);
  return distinctNames(names, (index) => stations[index].id);
}

export function operatorNames({ operators }: Pick<Scenario, 'operators'>): string[] {
  const names = operators.map((operator, index) => operator.name.trim() || roleName(index));
  return distinctNames(names, (index) => roleName(index).toLowerCase());
}

/** The names of the first `count` operators. One that is alone leads nobody. */
export function marketOperators(
  { operators }: Pick<Scenario, 'operators'>,
  count: number,
): string[] {
  const names = operatorNames({ operators: operators.slice(0, count) });
  return count === 1 && names[0] === roleName(0) ? ['Operator'] : names;
}

/** Such as "A, B and C", or "A, B, C and 4 more" where there are over `limit`. */
export function listNames(names: string[], limit = 3): string {
  const rest = names.length - limit;
  const shown = rest > 1 ? [...names.slice(0, limit), `${rest} more`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** Beyond two operators, charts have no room to spell out each one's every figure. */
export function isCrowded(operators: unknown[]): boolean {
  return operators.length > 2;
}

/** What a legend calls one of an operator's series. In a crowd, they all share its one entry. */
export function legendLabel(operators: string[], operator: number, label: string): string {
  return isCrowded(operators) ? operators[operator] : operatorLabel(operators, operator, label);
}

/** A label that names its operator only where there are several to tell apart. */
export function operatorLabel(operators: string[], operator: number, label: string): string {
  return operators.length > 1 ? `${operators[operator]}: ${label.toLowerCase()}` : label;
}
