import type { DailyMatrix } from '../model/demand-estimate.ts';
import { PlannerError } from '../model/errors.ts';
import type { StreetMap } from '../model/geography.ts';
import type { ImportProgress } from '../model/import/report.ts';
import type { Roads, RoadsInput } from '../model/road-record.ts';
import type { InputFile } from '../import/tables/sheet.ts';
import type { Extract } from '../roads/extract.ts';
import { measureRoads, readStreetMap, type OnProgress } from '../roads/roads.ts';
import { readDailyMatrix, type NamedStation } from './daily-matrix.ts';
import type { TaskContext, TaskGroup } from './task.ts';

type Context = TaskContext<ImportProgress>;

function untilCancelled({ signal, progress }: Context): OnProgress {
  return (update) => {
    if (signal.aborted) throw new PlannerError('cancelled', 'Cancelled. Nothing was changed.');
    progress(update);
  };
}

/** What files about a town, and not about its orders, give a scenario. */
export const townTasks = {
  'town.roads': (input: { scenario: RoadsInput; extract: Extract }, context: Context): Roads =>
    measureRoads(input.scenario, input.extract, untilCancelled(context)),
  'town.map': (extract: Extract, context: Context): StreetMap =>
    readStreetMap(extract, untilCancelled(context)),
  'town.matrix': (input: { file: InputFile; stations: NamedStation[] }): DailyMatrix =>
    readDailyMatrix(input.file, input.stations),
} satisfies TaskGroup<'town'>;
