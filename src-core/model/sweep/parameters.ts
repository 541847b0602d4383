import type { ChoiceWeights, DemandRow, Scenario } from '../scenario.ts';

export const SWEEP_PARAMETERS = [
  'pricePerKm',
  'pricePerHour',
  'fuelPerHour',
  'relocationPerHour',
  'carPerDay',
  'spacePerDay',
  'maxFleet',
  'dailyBudget',
  'demandLevel',
  'capacity',
  'capacityLevel',
  'maxSpaceShare',
  'costWeight',
  'carsWeight',
  'spacesWeight',
] as const;

export type SweepParameter = (typeof SWEEP_PARAMETERS)[number];

interface ParameterDefinition {
  label: string;
  kind: 'price' | 'cost' | 'limit' | 'city' | 'share' | 'weight';
  /** What a value is measured in, where that needs saying. */
  measure(currency: string): string;
  isWhole?: boolean;
  /** The scenario's own value, where it has just one. */
  read(scenario: Scenario, operator: number): number | undefined;
  /** `operators` are those that a parameter of operators is set for. */
  write(scenario: Scenario, value: number, operators: number[]): Scenario;
}

type OperatorField = SweepParameter & keyof Scenario['operators'][number];

function ofOperator(
  field: OperatorField,
  label: string,
  kind: 'price' | 'cost' | 'limit',
): ParameterDefinition {
  return {
    label,
    kind,
    measure: (currency) => currency,
    read: (scenario, operator) => scenario.operators[operator][field],
    write: (scenario, value, chosen) => ({
      ...scenario,
      operators: scenario.operators.map((operator, index) =>
        chosen.includes(index) ? { ...operator, [field]: value } : operator,
      ),
    }),
  };
}

function weight(field: keyof ChoiceWeights, label: string): ParameterDefinition {
  return {
    label,
    kind: 'weight',
    measure: () => '',
    read: (scenario) => scenario.choiceWeights[field],
    write: (scenario, value) => ({
      ...scenario,
      choiceWeights: { ...scenario.choiceWeights, [field]: value },
    }),
  };
}

function scaleDemand(scenario: Scenario, level: number): Scenario {
  const scale = (rows: DemandRow[]): DemandRow[] =>
    rows.map((row) => ({ ...row, trips: row.trips * level }));
  const history = scenario.history?.map((day) => ({ ...day, demand: scale(day.demand) }));
  return { ...scenario, demand: scale(scenario.demand), ...(history && { history }) };
}

function withCapacities(scenario: Scenario, change: (capacity: number) => number): Scenario {
  const stations = scenario.stations.map((old) => ({ ...old, capacity: change(old.capacity) }));
  return { ...scenario, stations };
}

export const PARAMETERS: Record<SweepParameter, ParameterDefinition> = {
  pricePerKm: ofOperator('pricePerKm', 'Price per km', 'price'),
  pricePerHour: ofOperator('pricePerHour', 'Price per hour', 'price'),
  fuelPerHour: ofOperator('fuelPerHour', 'Fuel per hour', 'cost'),
  relocationPerHour: ofOperator('relocationPerHour', 'Relocation per hour', 'cost'),
  carPerDay: ofOperator('carPerDay', 'Car cost per day', 'cost'),
  spacePerDay: ofOperator('spacePerDay', 'Space cost per day', 'cost'),
  maxFleet: {
    ...ofOperator('maxFleet', 'Fleet limit', 'limit'),
    measure: () => 'cars',
    isWhole: true,
  },
  dailyBudget: ofOperator('dailyBudget', 'Daily budget', 'limit'),
  demandLevel: {
    label: 'Demand level',
    kind: 'city',
    measure: () => '× today',
    read: () => 1,
    write: scaleDemand,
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
  maxSpaceShare: {
    label: 'Share limit',
    kind: 'share',
    measure: () => 'of spaces',
    read: (scenario) => scenario.maxSpaceShare ?? 1,
    write: (scenario, maxSpaceShare) => ({ ...scenario, maxSpaceShare }),
  },
  costWeight: weight('cost', 'Choice weight of the fare'),
  carsWeight: weight('cars', 'Choice weight of cars at hand'),
  spacesWeight: weight('spaces', 'Choice weight of free spaces'),
};

/** Whether each operator has its own value of it. */
export function isOperatorParameter(parameter: SweepParameter): boolean {
  return ['price', 'cost', 'limit'].includes(PARAMETERS[parameter].kind);
}
