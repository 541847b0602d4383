import { z } from 'zod';
import {
  DEFAULT_DETOUR_FACTOR,
  MAX_STATIONS,
  MAX_STEPS,
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type Scenario,
} from './scenario.ts';
import { scenarioRuleProblems } from './scenario-rules.ts';
import { headerProblems, invalidDocument, validate, type Validated } from './validation.ts';

// Far above any real price or count, and low enough for sums to keep their precision.
const amount = z.number().min(0).max(1e9);
const count = z.int().min(0).max(1e6);
const id = z.string().min(1);
const speed = z.number().positive();

// Objects are loose, so that fields which other tools add survive a load and a save.
const station = z.looseObject({
  id,
  name: z.string(),
  capacity: count,
  lat: z.number().min(-90).max(90).optional(),
  lon: z.number().min(-180).max(180).optional(),
});

const pin = z.looseObject({ station: id, spaces: count.optional(), cars: count.optional() });

const operator = z.looseObject({
  name: z.string(),
  pricePerKm: amount,
  pricePerHour: amount,
  fuelPerHour: amount,
  relocationPerHour: amount,
  carPerDay: amount,
  spacePerDay: amount,
  maxFleet: count.optional(),
  dailyBudget: z.number().min(0).optional(),
  pins: z.array(pin).optional(),
});

const demandRow = z.looseObject({
  from: id,
  to: id,
  step: z.int(),
  trips: amount,
  minutes: amount.optional(),
  km: amount.optional(),
});

const observedDay = z.looseObject({
  date: z.iso.date({ error: 'must be a date such as 2022-02-01' }),
  demand: z.array(demandRow),
});

const weight = z.number().min(0).max(100).default(1);

export const scenarioSchema = z.looseObject({
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal(SCENARIO_VERSION),
  name: z.string(),
  currency: z.string(),
  time: z.looseObject({
    start: z.string().regex(/^([01]?\d|2[0-3]):[0-5]\d$/, 'must be a time such as 06:00'),
    stepMinutes: z.number().positive().max(1440),
    steps: z.int().min(1).max(MAX_STEPS),
  }),
  speedKmh: z.union([speed, z.array(speed)], {
    error: 'must be a number above 0, or a list of them with one a step',
  }),
  stations: z.array(station).min(1).max(MAX_STATIONS),
  distanceKm: z.array(z.array(amount)).optional(),
  detourFactor: z.number().positive().max(100).default(DEFAULT_DETOUR_FACTOR),
  operators: z.array(operator).min(1).max(2),
  choiceWeights: z.looseObject({ cost: weight, cars: weight, spaces: weight }).prefault({}),
  closing: z.enum(['open', 'restore']).default('open'),
  maxSpaceShare: z.number().positive().max(1).optional(),
  demand: z.array(demandRow),
  history: z.array(observedDay).optional(),
  backdrop: z.array(z.array(z.tuple([z.number(), z.number()]))).optional(),
});

/** The scenario, or every problem with it and where each lies. */
export function validateScenario(input: unknown): Validated<Scenario> {
  const header = headerProblems(input, SCENARIO_FORMAT, SCENARIO_VERSION);
  if (header.length > 0) return { value: undefined, problems: header };
  const fields = validate<Scenario>(scenarioSchema, input);
  if (!fields.value) return fields;
  const problems = scenarioRuleProblems(fields.value);
  return problems.length > 0 ? { value: undefined, problems } : fields;
}

export function parseScenario(input: unknown): Scenario {
  const { value, problems } = validateScenario(input);
  if (!value) throw invalidDocument('The scenario', problems);
  return value;
}

/** Paths of fields that the model ignores, so that a misspelt option does not pass unnoticed. */
export function unknownFields(scenario: Scenario): string[] {
  const unknownIn = (prefix: string, objects: object[], schema: z.ZodObject): string[] => {
    const keys = new Set(objects.flatMap((object) => Object.keys(object)));
    return [...keys].filter((key) => !(key in schema.shape)).map((key) => prefix + key);
  };
  return [
    ...unknownIn('', [scenario], scenarioSchema),
    ...unknownIn('stations[].', scenario.stations, station),
    ...unknownIn('operators[].', scenario.operators, operator),
    ...unknownIn('demand[].', scenario.demand, demandRow),
  ];
}
