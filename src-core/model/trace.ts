/** A moment in an optimizer's search. Lists hold the leader, then its followers where known. */
export interface SearchPoint {
  kind: 'search';
  seconds: number;
  /** What the search is doing, in words for the user. */
  phase: string;
  /** Of the best checked plans so far; empty before the first. */
  profits: number[];
  bounds: number[];
  regret?: number;
}

/** One generation of one of CAGA's levels. */
export interface GenerationPoint {
  kind: 'generation';
  seconds: number;
  level: 'upper' | 'lower';
  /** Counts from 1 within its level's run. */
  generation: number;
  /** The upper generation that this point belongs to. */
  upperGeneration: number;
  stage: 1 | 2 | 3;
  best: number;
  mean: number;
  worst: number;
  /** Means of the rates applied in this generation. */
  crossoverRate: number;
  mutationRate: number;
}

export type TracePoint = SearchPoint | GenerationPoint;
