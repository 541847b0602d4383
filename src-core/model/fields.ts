/**
 * Every single-valued field of a scenario, declared once. The types, the file's schema, the
 * editor's forms, the sweep parameters and the tables of inputs all derive from these tables.
 */

export interface Range {
  min?: number;
  /** A lower limit that is itself refused. */
  above?: number;
  max?: number;
  whole?: boolean;
}

export interface Field {
  label: string;
  /** `money` stands for the scenario's currency. A field in `%` is stored as a fraction. */
  unit?: string;
  /** A field without a range is text. */
  range?: Range;
  /** Filled in where a file leaves the field out. */
  default?: number;
  /** Makes the field optional, and says what leaving it out means. */
  whenAbsent?: string;
  help: string;
}

export interface OperatorField extends Field {
  range: Range;
  /** Travellers pay a price, the operator pays a cost, and a limit narrows its choice. The step
   * model knows nothing of dispatch. */
  kind: 'price' | 'cost' | 'limit' | 'dispatch';
}

type ValueOf<Declared> = Declared extends { range: Range } ? number : string;

type OptionalNames<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { whenAbsent: string } ? Name : never;
}[keyof Fields];

/** The object that a table of fields describes. */
export type FieldValues<Fields> = {
  [Name in Exclude<keyof Fields, OptionalNames<Fields>>]: ValueOf<Fields[Name]>;
} & { [Name in OptionalNames<Fields>]?: ValueOf<Fields[Name]> };

// Far above any real price or count, and low enough for sums to keep their precision.
export const AMOUNT: Range = { min: 0, max: 1e9 };
export const COUNT: Range = { min: 0, max: 1e6, whole: true };

export const MAX_STEPS = 1440;
export const DEFAULT_LEAD_MINUTES = 15;
export const NO_LIMIT = 'No limit';
const NONE = 'None';

/** What a traveller pays. */
export const TARIFF_FIELDS = {
  pricePerKm: {
    label: 'Price per km',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    help: 'What a traveller pays for each kilometre.',
  },
  pricePerHour: {
    label: 'Price per hour',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    help: 'What a traveller pays for each hour.',
  },
  unlockFee: {
    label: 'Unlock fee',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'Paid once for each trip.',
  },
  minimumFare: {
    label: 'Minimum fare',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'The least that a trip costs, unlock fee included.',
  },
  billingMinutes: {
    label: 'Billing unit',
    kind: 'price',
    unit: 'min',
    range: { above: 0, max: 1440 },
    whenAbsent: 'Exact time',
    help: 'Billed time is rounded up to a multiple of this.',
  },
  hourCap: {
    label: 'Cap per hour',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NO_LIMIT,
    help: 'The most charged for time in each hour, whole or begun.',
  },
  dayCap: {
    label: 'Cap per day',
    kind: 'price',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NO_LIMIT,
    help: 'The most charged for time in each 24 hours, whole or begun.',
  },
} satisfies Record<string, OperatorField>;

export const OPERATOR_FIELDS = {
  ...TARIFF_FIELDS,
  fuelPerHour: {
    label: 'Fuel per hour',
    kind: 'cost',
    unit: 'money',
    range: AMOUNT,
    help: 'Fuel or energy, on trips and relocations.',
  },
  costPerKm: {
    label: 'Cost per km',
    kind: 'cost',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'Energy and wear, on trips and relocations.',
  },
  relocationPerHour: {
    label: 'Relocation per hour',
    kind: 'cost',
    unit: 'money',
    range: AMOUNT,
    help: 'Pay for the staff who move empty cars.',
  },
  carPerDay: {
    label: 'Car cost per day',
    kind: 'cost',
    unit: 'money',
    range: AMOUNT,
    help: 'Depreciation or lease, and insurance.',
  },
  spacePerDay: {
    label: 'Space cost per day',
    kind: 'cost',
    unit: 'money',
    range: AMOUNT,
    help: 'The upkeep of each parking space held.',
  },
  leadMinutes: {
    label: 'Time to reach a car',
    kind: 'dispatch',
    unit: 'min',
    range: { min: 0, max: 1440 },
    whenAbsent: String(DEFAULT_LEAD_MINUTES),
    help: 'How long a driver takes to get to a car that is to be moved.',
  },
  maxDrivers: {
    label: 'Driver limit',
    kind: 'dispatch',
    unit: 'drivers',
    range: COUNT,
    whenAbsent: NO_LIMIT,
    help: 'The most moves under way at once during the day.',
  },
  maxFleet: {
    label: 'Fleet limit',
    kind: 'limit',
    unit: 'cars',
    range: COUNT,
    whenAbsent: NO_LIMIT,
    help: 'The most cars that it may own.',
  },
  dailyBudget: {
    label: 'Daily budget',
    kind: 'limit',
    unit: 'money',
    range: { min: 0 },
    whenAbsent: NO_LIMIT,
    help: 'The most that cars, spaces, rents and opening costs may come to.',
  },
  minServedShare: {
    label: 'Duty to serve',
    kind: 'limit',
    unit: '%',
    range: { min: 0, max: 1 },
    whenAbsent: NONE,
    help: "The least share of the scenario's trips that it must serve, even at a loss.",
  },
} satisfies Record<string, OperatorField>;

export const STATION_FIELDS = {
  name: { label: 'Name', help: 'What maps and reports call the station.' },
  capacity: {
    label: 'Capacity',
    unit: 'spaces',
    range: COUNT,
    help: 'The spaces that all operators together may hold.',
  },
  lat: {
    label: 'Latitude',
    unit: '°N',
    range: { min: -90, max: 90 },
    whenAbsent: 'Unknown',
    help: 'Needed unless the scenario has a table of distances.',
  },
  lon: {
    label: 'Longitude',
    unit: '°E',
    range: { min: -180, max: 180 },
    whenAbsent: 'Unknown',
    help: 'Needed unless the scenario has a table of distances.',
  },
  rentPerDay: {
    label: 'Rent per space',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NONE,
    help: "A day's rent for each space held here, on top of the operator's own space cost.",
  },
  openPerDay: {
    label: 'Cost to open',
    unit: 'money',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'Paid once a day by each operator that holds any space here.',
  },
  zone: {
    label: 'Zone',
    whenAbsent: NONE,
    help: "The part of the city that it lies in, for the city's rules and figures.",
  },
  residents: {
    label: 'Residents',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'People who live within a walk. Used only to estimate demand.',
  },
  jobs: {
    label: 'Jobs',
    range: AMOUNT,
    whenAbsent: NONE,
    help: 'Jobs and study places within a walk. Used only to estimate demand.',
  },
} satisfies Record<string, Field>;

export const ZONE_SHARE_FIELD = {
  label: 'Least share of spaces',
  unit: '%',
  range: { min: 0, max: 1 },
  help: 'Each operator holds at least this share of its spaces in the zone.',
} satisfies Field;

export const ELASTICITY_FIELD = {
  label: 'Price elasticity',
  range: { above: 0, max: 10 },
  help: "The percentage of travellers lost to a rise of 1% from today's fare.",
} satisfies Field;

export const SCENARIO_FIELDS = {
  name: { label: 'Name', help: 'What the library and reports call the scenario.' },
  currency: { label: 'Currency', help: 'Shown beside every sum of money.' },
  detourFactor: {
    label: 'Detour factor',
    unit: '× straight line',
    range: { above: 0, max: 100 },
    default: 1.3,
    help: '1.3 means that roads are 30% longer.',
  },
  maxSpaceShare: {
    label: 'Share limit',
    unit: '%',
    range: { above: 0, max: 1 },
    whenAbsent: NO_LIMIT,
    help: "The most of a station's spaces that one operator may hold where it has rivals.",
  },
} satisfies Record<string, Field>;

/** A scenario has one speed, or one for each step. */
export const SPEED_FIELD = {
  label: 'Speed',
  unit: 'km/h',
  range: { above: 0 },
  help: 'The mean speed in traffic, at the time of departure.',
} satisfies Field;

export const TIME_FIELDS = {
  stepMinutes: {
    label: 'Step length',
    unit: 'min',
    range: { above: 0, max: 1440 },
    help: 'In the step model, every trip takes at least one step.',
  },
  steps: {
    label: 'Steps',
    range: { min: 1, max: MAX_STEPS, whole: true },
    help: 'How many steps the operating day has.',
  },
} satisfies Record<string, Field>;

const WEIGHT = { range: { min: 0, max: 100 }, default: 1 };

export const WEIGHT_FIELDS = {
  cost: { ...WEIGHT, label: 'Choice weight of the fare', help: 'The draw of a lower fare.' },
  cars: {
    ...WEIGHT,
    label: 'Choice weight of cars at hand',
    help: 'The draw of more cars waiting.',
  },
  spaces: {
    ...WEIGHT,
    label: 'Choice weight of free spaces',
    help: 'The draw of more room at the destination.',
  },
} satisfies Record<string, Field>;

export const TRAVELLER_FIELDS = {
  name: { label: 'Name', help: 'What reports call this kind of traveller.' },
  share: {
    label: 'Share of travellers',
    unit: '%',
    range: { min: 0, max: 1 },
    help: "The kinds' shares sum to 100%.",
  },
} satisfies Record<string, Field>;

export const CHOICE_SETS = {
  all: {
    label: 'Every operator, everywhere',
    help: 'As in the paper: even an operator with no station draws some travellers away.',
  },
  present: {
    label: 'Only operators at both ends',
    help: 'Travellers choose among those that hold a space where the trip begins and where it ends.',
  },
};

export const CLOSINGS = {
  open: {
    label: 'Cars stay where they end up',
    help: 'The day stands alone, and nobody pays to bring cars back. This flatters profit.',
  },
  restore: {
    label: 'Cars are brought back overnight',
    help: 'The operator pays to restore the morning stock, so the day can be repeated.',
  },
};

export type TariffFieldName = keyof typeof TARIFF_FIELDS;
export type OperatorFieldName = keyof typeof OPERATOR_FIELDS;

/** A table's fields with their names, in the order of declaration. */
export function listFields<Name extends string>(fields: Record<Name, Field>): [Name, Field][] {
  return Object.entries(fields) as [Name, Field][];
}

/** The names of an operator's fields of these kinds. */
export function operatorFields(...kinds: OperatorField['kind'][]): OperatorFieldName[] {
  const names = listFields(OPERATOR_FIELDS).map(([name]) => name);
  return names.filter((name) => kinds.includes(OPERATOR_FIELDS[name].kind));
}

export function unitOf({ unit = '' }: Field, currency: string): string {
  return unit.replace('money', () => currency.trim());
}
