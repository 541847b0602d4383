import { z } from 'zod';
import type { PlainError } from '../errors.ts';
import { operatorCount } from '../options.ts';
import { STATUSES } from '../result.ts';
import { parseScenario } from '../scenario-schema.ts';
import { MAX_OPERATORS, withVersion, type Scenario } from '../scenario.ts';
import { simulationSummarySchema, type SimulationSummary } from '../simulation-summary.ts';
import { headerProblems, invalidDocument, parseWith } from '../validation.ts';
import { gridValues, sweepSpecSchema, type SweepSpec } from './spec.ts';

export const SWEEP_FORMAT = 'carshare-sweep';
/** The latest that this release reads. `sweepVersion` says which one a sweep is written in. */
export const SWEEP_VERSION = 2;

/** What an axis may name in version 1. */
const VERSION_1_NAMES = new Set<string>([
  ...['both', 'leader', 'follower'],
  ...['pricePerKm', 'pricePerHour', 'fuelPerHour', 'relocationPerHour', 'carPerDay', 'spacePerDay'],
  ...['maxFleet', 'dailyBudget', 'demandLevel', 'capacity', 'capacityLevel', 'maxSpaceShare'],
  ...['costWeight', 'carsWeight', 'spacesWeight'],
]);

const byOperator = z.array(z.number()).min(1).max(MAX_OPERATORS);

const pointSchema = z.object({
  /** One for each axis. */
  values: z.array(z.number()),
  /** In the step model. Absent until the point is solved. */
  figures: z
    .object({
      status: z.enum(STATUSES),
      seconds: z.number(),
      profits: byOperator,
      served: byOperator,
      cars: byOperator,
      spaces: byOperator,
      gap: z.number().optional(),
      regret: z.number().optional(),
    })
    .optional(),
  /** Absent until its plan is simulated, and in the files of the first release. */
  simulated: simulationSummarySchema.optional(),
  /** Why its run failed. */
  error: z.string().optional(),
});

export type SweepPoint = z.output<typeof pointSchema>;
type PointFigures = NonNullable<SweepPoint['figures']>;

/** A sweep as far as it has come. This is also the file that `carshare sweep --out` writes. */
export interface Sweep {
  format: typeof SWEEP_FORMAT;
  version: 1 | typeof SWEEP_VERSION;
  /** Before any variation. */
  scenario: Scenario;
  spec: SweepSpec;
  /** In the order of `gridValues`. */
  points: SweepPoint[];
}

/** Version 1 wherever a release that reads no other would understand all that was solved. */
function sweepVersion(scenario: Scenario, { axes, request }: SweepSpec): Sweep['version'] {
  const names = axes.flatMap(({ parameter, operator }) => [parameter, operator]);
  const isUnderstood =
    withVersion(scenario).version === 1 &&
    request.planFor !== 'operation' &&
    names.every((name) => VERSION_1_NAMES.has(name));
  return isUnderstood ? 1 : SWEEP_VERSION;
}

export function createSweep(scenario: Scenario, spec: SweepSpec, points: SweepPoint[]): Sweep {
  return { format: SWEEP_FORMAT, version: sweepVersion(scenario, spec), scenario, spec, points };
}

interface StoredSweep {
  scenario: Scenario;
  spec: unknown;
  runs: { figures?: PointFigures; simulated?: SimulationSummary; error?: PlainError }[];
}

/** The sweep that an experiment of the library holds. Its points and runs are in the same order. */
export function sweepOfExperiment({ scenario, spec, runs }: StoredSweep): Sweep {
  const parsed = parseWith(sweepSpecSchema, spec, 'The sweep');
  const points = gridValues(parsed.axes).map((values, index) => {
    const { figures, simulated, error } = runs[index];
    return { values, figures, simulated, error: error?.message };
  });
  return createSweep(scenario, parsed, points);
}

function pointsFitSpec({ scenario, spec, points }: Sweep): boolean {
  const grid = gridValues(spec.axes);
  const operators = operatorCount(spec.request.market, scenario);
  const fits = ({ values, figures, simulated }: SweepPoint, index: number): boolean =>
    values.join() === grid[index].join() &&
    (!simulated || simulated.forecasts.length === operators) &&
    (!figures ||
      [figures.profits, figures.served, figures.cars, figures.spaces].every(
        (list) => list.length === operators,
      ));
  return points.length === grid.length && points.every(fits);
}

export const sweepSchema = z.object({
  version: z.literal([1, SWEEP_VERSION]),
  scenario: z.unknown(),
  spec: sweepSpecSchema,
  points: z.array(pointSchema),
});

export function parseSweep(input: unknown): Sweep {
  const header = headerProblems(input, SWEEP_FORMAT, SWEEP_VERSION);
  if (header.length > 0) throw invalidDocument('The sweep', header);
  const { scenario, spec, points } = parseWith(sweepSchema, input, 'The sweep');
  const sweep = createSweep(parseScenario(scenario), spec, points);
  if (pointsFitSpec(sweep)) return sweep;
  const message = 'do not match the axes and market of spec';
  throw invalidDocument('The sweep', [{ path: ['points'], message }]);
}
