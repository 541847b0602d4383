import { expectedProfit } from '../../model/price.ts';
import type { Result, RuleCost } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import { marketOperators } from '../names.ts';
import { formatValue, type Table } from '../table.ts';

/** Half a cent: what shows as 0.00. */
const NOTHING = 0.005;

function ruleName({ zoneRules, operators }: Scenario, { rule, zone, operator }: RuleCost): string {
  const percent = (share = 0): string => `${Number((100 * share).toFixed(2))}%`;
  if (rule === 'duty') return `Serving ${percent(operators[operator].minServedShare)} of the trips`;
  const share = zoneRules?.find((one) => one.zone === zone)?.minSpaceShare;
  return `Holding ${percent(share)} of its spaces in zone “${zone}”`;
}

/** What each of the city's rules costs each operator; none without rules. */
export function ruleCostSentences(scenario: Scenario, { ruleCosts, plans }: Result): string[] {
  if (!ruleCosts) return [];
  if (ruleCosts.length === 0)
    return ['The run ended before it could work out what the rules cost.'];
  const names = marketOperators(scenario, plans.length);
  const sentences = ruleCosts.map((ruleCost) => {
    const { operator, cost, proven } = ruleCost;
    const rule = ruleName(scenario, ruleCost);
    const name = names[operator];
    if (Math.abs(cost) < NOTHING) {
      return `${rule} costs ${name} nothing${proven ? '' : ', as far as the search could tell'}.`;
    }
    const sum =
      `${proven ? '' : 'about '}${formatValue(Math.abs(cost), 'money')} ${scenario.currency}`.trim();
    if (cost < 0) return `${rule} gains ${name} ${sum} a day, since the rule binds its rival too.`;
    const without = expectedProfit(plans[operator]) + cost;
    const share =
      without > cost
        ? `, ${formatValue(cost / without, 'percent')} of what it would earn without the rule`
        : '';
    return `${rule} costs ${name} ${sum} a day${share}.`;
  });
  if (!plans[0].forecast) return sentences;
  return [...sentences, 'A rule’s cost is an estimate: the difference of two uncertain forecasts.'];
}

export function ruleCostTable(scenario: Scenario, { ruleCosts, plans }: Result): Table | undefined {
  if (!ruleCosts?.length) return undefined;
  const names = marketOperators(scenario, plans.length);
  return {
    title: 'What the city’s rules cost',
    note: 'Each rule is lifted by itself, and the plan is made again. The costs of several rules need not add up.',
    columns: [
      { label: 'Rule', unit: 'text' },
      { label: 'Operator', unit: 'text' },
      { label: 'Profit without it', unit: 'money' },
      { label: 'Cost a day', unit: 'money' },
      { label: 'Basis', unit: 'text' },
    ],
    rows: ruleCosts.map((ruleCost) => {
      const { operator, cost, proven } = ruleCost;
      const basis = proven ? 'Two proven optima' : 'Estimate';
      return [
        ruleName(scenario, ruleCost),
        names[operator],
        expectedProfit(plans[operator]) + cost,
        cost,
        basis,
      ];
    }),
  };
}
