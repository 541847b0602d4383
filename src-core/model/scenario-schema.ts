import { z } from 'zod';
import { CLOCK_PATTERN } from './clock.ts';
import { demandEstimateSchema } from './demand-estimate.ts';
import {
  AMOUNT,
  COUNT,
  ELASTICITY_FIELD,
  listFields,
  OPERATOR_FIELDS,
  SCENARIO_FIELDS,
  SPEED_FIELD,
  STATION_FIELDS,
  TARIFF_FIELDS,
  TIME_FIELDS,
  TRAVELLER_FIELDS,
  WEIGHT_FIELDS,
  ZONE_SHARE_FIELD,
  type Field,
  type FieldValues,
  type Range,
} from './fields.ts';
import { roadRecordSchema, streetMapSchema } from './geography.ts';
import { provenanceSchema } from './import/provenance.ts';
import {
  MAX_OPERATORS,
  MAX_STATIONS,
  MAX_TRAVELLER_KINDS,
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  withVersion,
  type Scenario,
} from './scenario.ts';
import { scenarioRuleProblems } from './scenario-rules.ts';
import {
  headerProblems,
  invalidDocument,
  unlistedFields,
  validate,
  type Validated,
} from './validation.ts';

function numberIn({ min, above, max, whole }: Range): z.ZodNumber {
  let schema = whole ? z.int() : z.number();
  if (min !== undefined) schema = schema.min(min);
  if (above !== undefined) schema = schema.gt(above);
  return max === undefined ? schema : schema.max(max);
}

function schemaOf(field: Field): z.ZodType {
  const plain: z.ZodType = field.range ? numberIn(field.range) : z.string();
  const described = plain.meta({ title: field.label, description: field.help });
  if (field.default !== undefined) return described.default(field.default);
  return field.whenAbsent === undefined ? described : described.optional();
}

type Shape<Values> = {
  [Name in keyof Values]-?: undefined extends Values[Name]
    ? z.ZodOptional<z.ZodType<Values[Name]>>
    : z.ZodType<Values[Name]>;
};

function shapeOf<Fields extends Record<string, Field>>(fields: Fields): Shape<FieldValues<Fields>> {
  const entries = listFields<string>(fields).map(([name, field]) => [name, schemaOf(field)]);
  return Object.fromEntries(entries);
}

const amount = numberIn(AMOUNT);
const count = numberIn(COUNT);
const speed = numberIn(SPEED_FIELD.range);
const id = z.string().min(1);

/** Districts are often numbered, and tools write such a name as a number. */
const zone = z.union([z.string(), z.number().transform(String)], { error: 'must be text' });

// Objects are loose, so that fields which other tools add survive a load and a save.
const station = z.looseObject({ id, ...shapeOf(STATION_FIELDS), zone: zone.optional() });

const pin = z.looseObject({ station: id, spaces: count.optional(), cars: count.optional() });

const operator = z.looseObject({
  name: z.string(),
  ...shapeOf(OPERATOR_FIELDS),
  pins: z.array(pin).optional(),
});

const demandRow = z.looseObject({
  from: id,
  to: id,
  step: z.int(),
  at: amount.optional(),
  trips: amount,
  minutes: amount.optional(),
  km: amount.optional(),
});

const observedDay = z.looseObject({
  date: z.iso.date({ error: 'must be a date such as 2022-02-01' }),
  demand: z.array(demandRow),
});

const weights = z.looseObject(shapeOf(WEIGHT_FIELDS));
const choiceWeights = weights.prefault({} as z.input<typeof weights>);

const travellerKind = z.looseObject({ ...shapeOf(TRAVELLER_FIELDS), choiceWeights });

const zoneRule = z.looseObject({ zone, minSpaceShare: numberIn(ZONE_SHARE_FIELD.range) });

const priceResponse = z.looseObject({
  elasticity: numberIn(ELASTICITY_FIELD.range),
  today: z.looseObject(shapeOf(TARIFF_FIELDS)),
});

export const scenarioSchema = z.looseObject({
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal([1, SCENARIO_VERSION]),
  ...shapeOf(SCENARIO_FIELDS),
  time: z.looseObject({
    start: z.string().regex(CLOCK_PATTERN, 'must be a time such as 06:00'),
    ...shapeOf(TIME_FIELDS),
  }),
  speedKmh: z.union([speed, z.array(speed)], {
    error: 'must be a number above 0, or a list of them with one a step',
  }),
  stations: z.array(station).min(1).max(MAX_STATIONS),
  distanceKm: z.array(z.array(amount)).optional(),
  operators: z.array(operator).min(1).max(MAX_OPERATORS),
  choiceWeights,
  travellers: z.array(travellerKind).min(1).max(MAX_TRAVELLER_KINDS).optional(),
  choiceSet: z.enum(['all', 'present']).optional(),
  closing: z.enum(['open', 'restore']).default('open'),
  zoneRules: z.array(zoneRule).optional(),
  priceResponse: priceResponse.optional(),
  pricesUnconfirmed: z.boolean().optional(),
  demand: z.array(demandRow),
  history: z.array(observedDay).optional(),
  backdrop: z.array(z.array(z.tuple([z.number(), z.number()]))).optional(),
  map: streetMapSchema.optional(),
  roads: roadRecordSchema.optional(),
  demandEstimate: demandEstimateSchema.optional(),
  importedFrom: provenanceSchema.optional(),
});

/** The scenario, or every problem with it and where each lies. */
export function validateScenario(input: unknown): Validated<Scenario> {
  const header = headerProblems(input, SCENARIO_FORMAT, SCENARIO_VERSION);
  if (header.length > 0) return { value: undefined, problems: header };
  const fields = validate<Scenario>(scenarioSchema, input);
  if (!fields.value) return fields;
  const problems = scenarioRuleProblems(fields.value);
  if (problems.length > 0) return { value: undefined, problems };
  return { value: withVersion(fields.value), problems: [] };
}

export function parseScenario(input: unknown): Scenario {
  const { value, problems } = validateScenario(input);
  if (!value) throw invalidDocument('The scenario', problems);
  return value;
}

/** Paths of fields that the model ignores, so that a misspelt option does not pass unnoticed. */
export function unknownFields(scenario: Scenario): string[] {
  return unlistedFields(scenarioSchema, scenario);
}
