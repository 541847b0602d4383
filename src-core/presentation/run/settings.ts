import {
  CHOICE_SETS,
  CLOSINGS,
  ELASTICITY_FIELD,
  listFields,
  NO_LIMIT,
  OPERATOR_FIELDS,
  SCENARIO_FIELDS,
  SPEED_FIELD,
  STATION_FIELDS,
  TARIFF_FIELDS,
  WEIGHT_FIELDS,
  ZONE_SHARE_FIELD,
  type Field,
} from '../../model/fields.ts';
import { stepClock } from '../../model/clock.ts';
import { formatCount } from '../format.ts';
import { sum } from '../../model/numbers.ts';
import { distinctNames, ENGINE_NAMES, FLOWS_NAMES, MARKET_NAMES } from '../names.ts';
import { describeDistances } from '../provenance.ts';
import { totalTrips, type Operator, type Scenario } from '../../model/scenario.ts';
import type { CagaOptions } from '../../model/caga-options.ts';
import type { Run } from './analysis.ts';
import { formatValue, withMeasure, type Cell, type FigureUnit } from '../table.ts';

/** One input or option, as reports list it and comparisons match it by its label. */
export interface Setting {
  label: string;
  value: Cell;
  /** The data that `value` only sums up, so that a difference within it is still found. */
  detail?: unknown;
  /** An optional field that is not set, which a table may leave out. */
  isAbsent?: boolean;
}

const count = (value: number): Cell => ({ value, unit: 'count' });

/** Money carries no unit here, since the currency is a setting of its own. */
function fieldSetting(field: Field, value: string | number | undefined): Setting {
  const { label, unit, whenAbsent = '' } = field;
  if (unit === '%' && typeof value === 'number')
    return { label, value: { value, unit: 'percent' } };
  const measure = unit === 'money' || unit === '%' ? undefined : unit;
  const setting = { label: withMeasure(label, measure), value: value ?? whenAbsent };
  return value === undefined ? { ...setting, isAbsent: true } : setting;
}

function rangeText(values: number[], unit: FigureUnit): string {
  const ends = new Set([Math.min(...values), Math.max(...values)]);
  return [...ends].map((end) => formatValue(end, unit)).join(' to ');
}

function distanceSetting(scenario: Scenario): Setting {
  const { stations, distanceKm, detourFactor } = scenario;
  const label = 'Distances';
  if (distanceKm) return { label, value: describeDistances(scenario), detail: distanceKm };
  const detail = stations.map(({ lat, lon }) => [lat, lon]);
  return { label, value: `Straight line × ${detourFactor}`, detail };
}

/** The stations' charges and zones, where any has one. */
function stationSettings({ stations }: Scenario): Setting[] {
  const charges = (['rentPerDay', 'openPerDay'] as const).flatMap((name) => {
    const detail = stations.map((station) => station[name] ?? 0);
    return detail.some(Boolean)
      ? [{ label: STATION_FIELDS[name].label, value: rangeText(detail, 'plain'), detail }]
      : [];
  });
  const zones = stations.map(({ zone }) => zone ?? '');
  const named = new Set(zones.filter(Boolean));
  return named.size > 0
    ? [...charges, { label: 'Zones', value: count(named.size), detail: zones }]
    : charges;
}

function ruleSettings({ zoneRules = [], priceResponse }: Scenario): Setting[] {
  const rules = zoneRules.map(({ zone, minSpaceShare }) =>
    fieldSetting(
      { ...ZONE_SHARE_FIELD, label: `${ZONE_SHARE_FIELD.label} in “${zone}”` },
      minSpaceShare,
    ),
  );
  if (!priceResponse) return rules;
  const today = listFields(TARIFF_FIELDS)
    .map(([name, field]) =>
      fieldSetting(
        { ...field, label: `Today’s ${field.label.toLowerCase()}` },
        priceResponse.today[name],
      ),
    )
    .filter((setting) => !setting.isAbsent);
  return [...rules, fieldSetting(ELASTICITY_FIELD, priceResponse.elasticity), ...today];
}

/** How travellers choose. A kind's weights share a row, since there may be a dozen kinds. */
function choiceSettings({ choiceWeights, travellers, choiceSet = 'all' }: Scenario): Setting[] {
  const kindCount = { label: 'Kinds of traveller', value: travellers?.length ?? 1 };
  const offered = { label: 'Travellers choose among', value: CHOICE_SETS[choiceSet].label };
  if (!travellers) {
    const weights = listFields(WEIGHT_FIELDS).map(([name, field]) =>
      fieldSetting(field, choiceWeights[name]),
    );
    return [offered, kindCount, ...weights];
  }
  const names = distinctNames(
    travellers.map(({ name }) => name),
    (index) => String(index + 1),
  );
  const kinds = travellers.map(({ share, choiceWeights: { cost, cars, spaces } }, index) => ({
    label: `Travellers “${names[index]}”`,
    value: `${formatValue(share, 'percent')}; weights: fare ${cost}, cars ${cars}, spaces ${spaces}`,
  }));
  return [offered, kindCount, ...kinds];
}

export function scenarioSettings(scenario: Scenario): Setting[] {
  const { time, stations, demand, history = [], maxSpaceShare } = scenario;
  const capacities = stations.map(({ capacity }) => capacity);
  const rivalry: Setting[] = [
    fieldSetting(SCENARIO_FIELDS.maxSpaceShare, maxSpaceShare),
    ...choiceSettings(scenario),
  ];
  return [
    fieldSetting(SCENARIO_FIELDS.currency, scenario.currency),
    { label: 'Operating day', value: `${stepClock(time, 0)} to ${stepClock(time, time.steps)}` },
    { label: 'Steps', value: `${time.steps} of ${formatCount(time.stepMinutes, 'minute')}` },
    { label: 'Stations', value: count(stations.length), detail: stations.map(({ id }) => id) },
    { label: 'Capacity (spaces)', value: count(sum(capacities)), detail: capacities },
    { label: 'Demand (trips a day)', value: count(totalTrips(demand)), detail: demand },
    { label: 'Observed days', value: count(history.length), detail: history },
    distanceSetting(scenario),
    {
      ...fieldSetting(SPEED_FIELD, rangeText([scenario.speedKmh].flat(), 'count')),
      detail: scenario.speedKmh,
    },
    { label: 'At closing', value: CLOSINGS[scenario.closing].label },
    ...(scenario.operators.length > 1 ? rivalry : []),
    ...stationSettings(scenario),
    ...ruleSettings(scenario),
  ];
}

export function operatorSettings(operator: Operator): Setting[] {
  const { pins = [] } = operator;
  return [
    ...listFields(OPERATOR_FIELDS).map(([name, field]) => fieldSetting(field, operator[name])),
    { label: 'Pinned stations', value: pins.length, detail: pins },
  ];
}

export function cagaSettings(caga: CagaOptions): Setting[] {
  const stages = caga.stages.map(({ pc1, pc2, pm1, pm2 }, index) => ({
    label: `Rates in stage ${index + 1}`,
    value: `Crossover ${pc1} to ${pc2}, mutation ${pm1} to ${pm2}`,
  }));
  const share = (value: number): string => `${formatValue(value * 100, 'plain')}%`;
  return [
    { label: 'Upper generations', value: caga.upperGenerations },
    { label: 'Lower generations', value: caga.lowerGenerations },
    { label: 'Upper population', value: caga.upperPopulation },
    { label: 'Lower population', value: caga.lowerPopulation },
    ...stages,
    { label: 'Stages 2 and 3 begin at', value: caga.stageStarts.map(share).join(' and ') },
    {
      label: 'Stopping rule',
      value: `Gain below ${caga.stopTolerance}, after ${share(caga.stopAfter)} of the generations`,
    },
  ];
}

/** What was asked of the engine, as far as it is known. */
export function runSettings({ result, options }: Run): Setting[] {
  const days = result.plans[0].days?.map(({ date }) => date);
  const plannedFor = days ? formatCount(days.length, 'observed day') : 'The scenario’s demand';
  const isForOperation = result.planFor === 'operation';
  const settings: Setting[] = [
    { label: 'Market', value: MARKET_NAMES[result.market] },
    { label: 'Engine', value: ENGINE_NAMES[result.engine] },
    ...(isForOperation ? [] : [{ label: 'Flows', value: FLOWS_NAMES[result.flows] }]),
    {
      label: 'Planned for',
      value: isForOperation ? 'Real operation' : plannedFor,
      detail: days,
    },
    { label: 'Seed', value: result.seed },
  ];
  if (!options) return settings;
  settings.push({ label: 'Time limit (seconds)', value: options.timeLimitSeconds ?? NO_LIMIT });
  if (isForOperation) return settings;
  if (result.engine === 'caga') return [...settings, ...cagaSettings(options.caga)];
  return [
    ...settings,
    { label: 'Target gap', value: { value: options.targetGap, unit: 'percent' } },
  ];
}
