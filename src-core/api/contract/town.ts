import { z } from 'zod';
import type { DailyMatrix } from '../../model/demand-estimate.ts';
import type { StreetMap } from '../../model/geography.ts';
import type { Roads, RoadsInput } from '../../model/road-record.ts';
import type { Station } from '../../model/scenario.ts';
import { scenarioSchema } from '../../model/scenario-schema.ts';
import { fileContents, id, takes } from './define.ts';

const { stations, distanceKm, detourFactor, roads } = scenarioSchema.shape;
const roadsInput: z.ZodType<RoadsInput> = z.object({ stations, distanceKm, detourFactor, roads });
const stationList: z.ZodType<Station[]> = stations;
const reading = { file: fileContents, taskId: id.optional() };

/** None of these stores anything. With a `taskId` they report `import.progress`, and can be cancelled. */
export const townCalls = {
  /** The distances and the map that an OpenStreetMap extract gives a scenario. */
  'town.measureRoads': takes({
    ...reading,
    scenario: roadsInput,
  }).returns<Roads>(),
  /** The map of a whole extract. */
  'town.readMap': takes(reading).returns<StreetMap>(),
  /** A daily origin-destination matrix, in the order of `stations`. */
  'town.readMatrix': takes({ ...reading, stations: stationList }).returns<DailyMatrix>(),
};
