import { z } from 'zod';
import type { NextMoves, Simulation } from '../../model/simulation.ts';
import { fileContents, id, ids, takes } from './define.ts';

/** Every run is simulated once it has finished. `runs.changed` tells when that is stored. */
export const simulationCalls = {
  /** A finished run's simulation: the stored one, or else a new one, which is then stored. */
  'simulations.get': takes({ runId: id }).returns<Simulation>(),
  /** Gives `simulated` to those of these runs that lack it, such as an older release's. */
  'simulations.summarise': takes({ runIds: ids }).returns(),
  /** Where the cars stand, by station id, from a table or a GBFS `station_status` file. */
  'simulations.readCars': takes({ runId: id, file: fileContents }).returns<{
    cars: Record<string, number>;
    warnings: string[];
  }>(),
  'simulations.nextMoves': takes({
    runId: id,
    operator: z.int().min(0).default(0),
    cars: z.record(z.string(), z.int().min(0)),
    at: z.string().max(20),
  }).returns<NextMoves>(),
};
