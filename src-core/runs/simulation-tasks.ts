import { readParkedCars, type ParkedCars } from '../import/parked-cars.ts';
import type { InputFile } from '../import/tables/sheet.ts';
import type { Result } from '../model/result.ts';
import type { Scenario, Station } from '../model/scenario.ts';
import type {
  DispatchRequest,
  NextMoves,
  Simulation,
  SimulationProgress,
} from '../model/simulation.ts';
import { nextMoves } from '../solvers/operation/next-moves.ts';
import { simulate } from '../solvers/operation/simulate.ts';
import type { TaskContext, TaskGroup } from './task.ts';

interface Planned {
  scenario: Scenario;
  result: Result;
}

export const simulationTasks = {
  'simulation.run': (
    { scenario, result, request }: Planned & { request?: Parameters<typeof simulate>[2] },
    { progress, signal }: TaskContext<SimulationProgress>,
  ): Simulation => simulate(scenario, result, request, progress, signal),

  'simulation.nextMoves': (input: Planned & { request: DispatchRequest }): NextMoves =>
    nextMoves(input.scenario, input.result, input.request),

  'simulation.readCars': (input: { file: InputFile; stations: Station[] }): ParkedCars =>
    readParkedCars(input.file, input.stations),
} satisfies TaskGroup<'simulation'>;
