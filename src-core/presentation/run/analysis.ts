import { assertNoViolations, checkResult } from '../../model/check/check.ts';
import { scenarioEconomics, type Economics } from '../../model/economics.ts';
import { deriveIndicators, planIndicators } from '../../model/indicators.ts';
import type { BaseFigures, Indicators } from '../../model/indicators.ts';
import { plannedDays, type PlannedDay } from '../../model/ledger.ts';
import { buildNetwork, type Network } from '../../model/network.ts';
import { sum } from '../../model/numbers.ts';
import type { RunOptions } from '../../model/options.ts';
import type { Replay } from '../../model/replay/replay.ts';
import type { Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Simulation } from '../../model/simulation.ts';
import type { TracePoint } from '../../model/trace.ts';
import { marketOperators, stationNames } from '../names.ts';

/** A result with the scenario it was solved for. A result file has no options and no trace. */
export interface Run {
  name: string;
  scenario: Scenario;
  result: Result;
  options?: RunOptions;
  trace?: TracePoint[];
  simulation?: Simulation;
  /** Why it has no simulation, where one was tried. */
  simulationFailure?: string;
  replay?: Replay;
  /** Of the product that solved it. */
  productVersion?: string;
}

/**
 * A run that has just passed the checker, with what its tables and charts have in common. Its
 * indicators are the simulation's where it has one. `inStepModel` gives the step model's.
 */
export interface RunAnalysis extends Run {
  network: Network;
  economics: Economics[];
  stations: string[];
  /** These three have an entry for each operator with a plan, leader first. */
  operators: string[];
  indicators: Indicators[];
  /** In the step model. */
  days: PlannedDay[][];
  /** All operators together. */
  total: Indicators;
  stepIndicators: Indicators[];
}

/** The operators of one market as if they were one. */
export function totalIndicators(indicators: Indicators[]): Indicators {
  const add = (key: keyof BaseFigures): number => sum(indicators.map((entry) => entry[key]));
  return deriveIndicators({
    fares: add('fares'),
    fuel: add('fuel'),
    relocationCost: add('relocationCost'),
    carCost: add('carCost'),
    spaceCost: add('spaceCost'),
    // The operators face the same travellers, of whom the cheapest could have most.
    demand: Math.max(...indicators.map(({ demand }) => demand)),
    served: add('served'),
    servedSteps: add('servedSteps'),
    cars: add('cars'),
    spaces: add('spaces'),
    relocations: add('relocations'),
  });
}

/** Throws unless the result passes the checker, so nothing can be shown of a broken plan. */
export function analyseRun(run: Run): RunAnalysis {
  const { scenario, result } = run;
  assertNoViolations(checkResult(scenario, result));
  const network = buildNetwork(scenario);
  const stepIndicators = planIndicators(scenario, result.plans);
  const indicators = run.simulation?.figures.map(deriveIndicators) ?? stepIndicators;
  return {
    ...run,
    network,
    economics: scenarioEconomics(scenario),
    stations: stationNames(scenario),
    operators: marketOperators(scenario, result.plans.length),
    indicators,
    stepIndicators,
    days: result.plans.map((plan) => plannedDays(scenario, network, plan)),
    total: totalIndicators(indicators),
  };
}

/** The same run on the step model's idealised day. */
export function inStepModel(analysis: RunAnalysis): RunAnalysis {
  const indicators = analysis.stepIndicators;
  return { ...analysis, simulation: undefined, indicators, total: totalIndicators(indicators) };
}

/** Expected flows and means over days need decimals, or a rare relocation would read as none. */
export function flowUnit({ result }: RunAnalysis): 'count' | 'decimal' {
  return result.flows === 'whole' && !result.plans[0].days ? 'count' : 'decimal';
}
