import { listFields, TARIFF_FIELDS } from '../model/fields.ts';
import { operatorCount } from '../model/options.ts';
import { scaleTariff, type BestPrice } from '../model/price.ts';
import type { Scenario, Tariff } from '../model/scenario.ts';
import { fareUnder } from '../model/tariff.ts';
import { formatCount, formatFigure } from './format.ts';
import { marketOperators } from './names.ts';
import { formatValue, type Table } from './table.ts';

/** Beyond this change of the mean fare, one elasticity says little. */
const FAR_FROM_OBSERVED = 0.25;

const TYPICAL_TRIPS = [
  { label: '3 km, 10 min', km: 3, hours: 1 / 6 },
  { label: '12 km, 35 min', km: 12, hours: 35 / 60 },
  { label: '40 km, 3 h', km: 40, hours: 3 },
  { label: '150 km, 24 h', km: 150, hours: 24 },
];

export function typicalFares(tariff: Tariff): { label: string; fare: string }[] {
  return TYPICAL_TRIPS.map((trip) => ({
    label: trip.label,
    fare: formatFigure(fareUnder(tariff, trip), 'money'),
  }));
}

export function factorText(factor: number): string {
  return `× ${formatValue(factor, 'plain')}`;
}

/** Such as "price per km 1.8, price per hour 10.8". */
function chargesText(tariff: Tariff): string {
  const charges = listFields(TARIFF_FIELDS).filter(
    ([name, { unit }]) => unit === 'money' && tariff[name],
  );
  const amount = (value = 0): string => formatValue(Number(value.toPrecision(4)), 'plain');
  return charges
    .map(([name, { label }]) => `${label.toLowerCase()} ${amount(tariff[name])}`)
    .join(', ');
}

export function priceFindings(
  scenario: Scenario,
  { market, operator, factor, profit, curve, unmetFrom }: BestPrice,
): string[] {
  const name = marketOperators(scenario, operatorCount(market, scenario))[operator];
  const [best, present] = [factor, 1].map((wanted) =>
    curve.find((point) => point.factor === wanted),
  );
  if (!best || best.served === 0) {
    return [
      `At none of the levels tried does it pay ${name} to serve a trip. Check its costs and the demand.`,
    ];
  }
  const money = (value: number): string =>
    `${formatFigure(value, 'wholeMoney')} ${scenario.currency}`.trim();
  const trips = (served: number): string =>
    formatCount(served < 100 ? served : Math.round(served), 'trip');
  const charges = chargesText(scaleTariff(scenario.operators[operator], factor));
  const level = factor === 1 ? 'its present charges' : `its charges ${factorText(factor)}`;
  const sentences = [
    `${name} earns the most with ${level} (${charges}): ${money(profit)} a day from ${trips(best.served)}.`,
  ];
  if (present && present !== best) {
    sentences.push(
      `Its present charges earn ${money(present.profit)} from ${trips(present.served)}.`,
    );
  }
  if (unmetFrom !== undefined) {
    sentences.push(
      `At ${factorText(unmetFrom)} too few travellers are left to meet the duty to serve.`,
    );
  }
  return sentences;
}

/** What should keep a reader from taking the finding at its word. */
export function priceWarnings(scenario: Scenario, { fareLevel, wasStopped }: BestPrice): string[] {
  const warnings: string[] = [];
  if (Math.abs(fareLevel - 1) > FAR_FROM_OBSERVED) {
    const change = `${Math.round(100 * Math.abs(fareLevel - 1))}% ${fareLevel > 1 ? 'above' : 'below'}`;
    warnings.push(
      `This price lies far from any that was observed: the mean fare is ${change} today’s. ` +
        `It rests on an elasticity of ${scenario.priceResponse?.elasticity} and an assumed curve, so move toward it in steps.`,
    );
  }
  if (scenario.pricesUnconfirmed)
    warnings.push('The scenario’s prices and costs are examples that nobody has confirmed.');
  if (wasStopped) warnings.push('The search was stopped early, so another level may earn more.');
  return warnings;
}

export function priceCurveTable({ currency }: Scenario, { curve, factor }: BestPrice): Table {
  const remark = (level: number): string =>
    [level === factor && 'Best', level === 1 && 'Present'].filter(Boolean).join(', ');
  return {
    title: 'Profit and trips at each price level',
    note: 'Spaces and cars are planned anew at each level.',
    columns: [
      { label: 'Factor', unit: 'plain' },
      { label: 'Profit a day', unit: 'money', measure: currency },
      { label: 'Trips a day', unit: 'count' },
      { label: 'Level', unit: 'text' },
    ],
    rows: curve.map((point) => [point.factor, point.profit, point.served, remark(point.factor)]),
  };
}
