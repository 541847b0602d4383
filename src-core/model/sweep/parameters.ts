import { travellerKinds } from '../choice.ts';
import { atDemandLevel } from '../demand-rows.ts';
import { badInput } from '../errors.ts';
import {
  ELASTICITY_FIELD,
  OPERATOR_FIELDS,
  operatorFields,
  SCENARIO_FIELDS,
  STATION_FIELDS,
  unitOf,
  WEIGHT_FIELDS,
  type OperatorField,
  type OperatorFieldName,
} from '../fields.ts';
import type { ChoiceWeights, Scenario } from '../scenario.ts';

const OF_OPERATORS = operatorFields('price', 'cost', 'limit', 'dispatch');

export const SWEEP_PARAMETERS = [
  ...OF_OPERATORS,
  'demandLevel',
  'capacity',
  'capacityLevel',
  'rentLevel',
  'openingLevel',
  'minZoneShare',
  'elasticity',
  'maxSpaceShare',
  'costWeight',
  'carsWeight',
  'spacesWeight',
] as const;

export type SweepParameter = (typeof SWEEP_PARAMETERS)[number];

interface ParameterDefinition {
  label: string;
  kind: OperatorField['kind'] | 'city' | 'share' | 'weight';
  /** What a value is measured in, where that needs saying. */
  measure(currency: string): string;
  isWhole?: boolean;
  /** A fraction, which people read as a percentage. */
  isPercent?: boolean;
  /** The scenario's own value, where it has just one. */
  read(scenario: Scenario, operator: number): number | undefined;
  /** `operators` are those that a parameter of operators is set for. */
  write(scenario: Scenario, value: number, operators: number[]): Scenario;
}

function ofOperator(name: OperatorFieldName): ParameterDefinition {
  const field: OperatorField = OPERATOR_FIELDS[name];
  return {
    label: field.label,
    kind: field.kind,
    measure: (currency) => unitOf(field, currency),
    isWhole: field.range.whole,
    isPercent: field.unit === '%',
    read: (scenario, operator) => scenario.operators[operator][name],
    write(scenario, value, chosen) {
      if (chosen[0] >= scenario.operators.length) {
        throw badInput(
          `That is operator ${chosen[0] + 1}, and the scenario has only ${scenario.operators.length}.`,
        );
      }
      const operators = scenario.operators.map((operator, index) =>
        chosen.includes(index) ? { ...operator, [name]: value } : operator,
      );
      return { ...scenario, operators };
    },
  };
}

/** Where there are kinds of traveller, every kind gets the value and keeps its other weights. */
function weight(field: keyof ChoiceWeights): ParameterDefinition {
  return {
    label: WEIGHT_FIELDS[field].label,
    kind: 'weight',
    measure: () => '',
    read(scenario) {
      const [first, ...others] = travellerKinds(scenario).map((kind) => kind.choiceWeights[field]);
      return others.every((other) => other === first) ? first : undefined;
    },
    write(scenario, value) {
      const weighted = <Owner extends { choiceWeights: ChoiceWeights }>(owner: Owner): Owner => ({
        ...owner,
        choiceWeights: { ...owner.choiceWeights, [field]: value },
      });
      const { travellers } = scenario;
      return travellers
        ? { ...scenario, travellers: travellers.map(weighted) }
        : weighted(scenario);
    },
  };
}

function withCapacities(scenario: Scenario, change: (capacity: number) => number): Scenario {
  const stations = scenario.stations.map((old) => ({ ...old, capacity: change(old.capacity) }));
  return { ...scenario, stations };
}

function chargeLevel(label: string, charge: 'rentPerDay' | 'openPerDay'): ParameterDefinition {
  return {
    label,
    kind: 'city',
    measure: () => '× today',
    read: () => 1,
    write(scenario, level) {
      if (!scenario.stations.some((station) => station[charge])) {
        throw badInput(`No station has a ${STATION_FIELDS[charge].label.toLowerCase()} to scale.`);
      }
      const stations = scenario.stations.map((old) => ({
        ...old,
        [charge]: (old[charge] ?? 0) * level,
      }));
      return { ...scenario, stations };
    },
  };
}

const OPERATOR_PARAMETERS = Object.fromEntries(
  OF_OPERATORS.map((name) => [name, ofOperator(name)]),
) as Record<OperatorFieldName, ParameterDefinition>;

export const PARAMETERS: Record<SweepParameter, ParameterDefinition> = {
  ...OPERATOR_PARAMETERS,
  demandLevel: {
    label: 'Demand level',
    kind: 'city',
    measure: () => '× today',
    read: () => 1,
    write: atDemandLevel,
  },
  capacity: {
    label: 'Capacity of every station',
    kind: 'city',
    measure: () => 'spaces',
    isWhole: true,
    read: ({ stations: [first, ...others] }) =>
      others.every(({ capacity }) => capacity === first.capacity) ? first.capacity : undefined,
    write: (scenario, value) => withCapacities(scenario, () => value),
  },
  capacityLevel: {
    label: 'Capacity level',
    kind: 'city',
    measure: () => '× today',
    read: () => 1,
    write: (scenario, level) => withCapacities(scenario, (old) => Math.round(old * level)),
  },
  rentLevel: chargeLevel('Level of rents', 'rentPerDay'),
  openingLevel: chargeLevel('Level of opening costs', 'openPerDay'),
  minZoneShare: {
    label: 'Least share in each ruled zone',
    kind: 'city',
    measure: () => '',
    isPercent: true,
    read: ({ zoneRules = [] }) =>
      new Set(zoneRules.map((rule) => rule.minSpaceShare)).size === 1
        ? zoneRules[0].minSpaceShare
        : undefined,
    write(scenario, minSpaceShare) {
      if (!scenario.zoneRules?.length)
        throw badInput('The scenario has no zone rule. Add one first.');
      return {
        ...scenario,
        zoneRules: scenario.zoneRules.map((rule) => ({ ...rule, minSpaceShare })),
      };
    },
  },
  elasticity: {
    label: ELASTICITY_FIELD.label,
    kind: 'city',
    measure: () => '',
    read: (scenario) => scenario.priceResponse?.elasticity,
    write(scenario, elasticity) {
      if (!scenario.priceResponse)
        throw badInput('The scenario has no price response. Add one first.');
      return { ...scenario, priceResponse: { ...scenario.priceResponse, elasticity } };
    },
  },
  maxSpaceShare: {
    label: SCENARIO_FIELDS.maxSpaceShare.label,
    kind: 'share',
    measure: () => '',
    isPercent: true,
    read: (scenario) => scenario.maxSpaceShare ?? 1,
    write: (scenario, maxSpaceShare) => ({ ...scenario, maxSpaceShare }),
  },
  costWeight: weight('cost'),
  carsWeight: weight('cars'),
  spacesWeight: weight('spaces'),
};

/** Whether each operator has its own value of it. */
export function isOperatorParameter(parameter: SweepParameter): boolean {
  return parameter in OPERATOR_FIELDS;
}
