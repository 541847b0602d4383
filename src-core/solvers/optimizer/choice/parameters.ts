/**
 * Every tuning value of the choice market's search. docs/choice.md defines the terms, and
 * `npm run bench -- choice-tuning` shows what each value is worth. The _floor_ is the least profit
 * that regret is measured against.
 */
export interface ChoiceParameters {
  /** Looks at the travellers' choices in one epoch of the relaxation. */
  looksPerEpoch: number;
  iterationsPerLook: number;
  /** How much of the way presence and slopes go toward their current values at each look. */
  damping: number;
  /** The prices' step, as a multiple of a typical margin over a typical flow. */
  priceStep: number;
  epochsPerPricing: number;
  /** A game is at rest once profits have stayed put over this many epochs. */
  calmEpochs: number;
  /** The longest play toward a plan, and the longest trial of a commitment. */
  mostEpochs: number;
  trialEpochs: number;
  /** Shares of the floor: a trial is at rest within the first, and must gain the second. */
  trialTolerance: number;
  leastGain: number;

  /** Shares of the stations that the opening commitments hold. */
  heldShares: number[];
  /** The levels that the leader's search steps through. */
  aggressions: number[];
  /** How many of the closest calls among the stations a pass tries to hold or to free. */
  stationsPerPass: number;
  mostPasses: number;

  /** Each is tried only if a follower still enters at the one before. */
  deterringAggressions: number[];
  /** Against one known way to enter, aggression is cheap, so it is this much stronger. */
  targetedAggression: number;

  /** Rounds of fixing spaces, and then cars, at whole numbers. */
  diveRounds: number;
  /** The longest trial of one more or one less space or car. */
  moveEpochs: number;
  /** Shifts between two stations that may fail in a row. */
  pairTrials: number;
  /** The most that one local search may spend, in epochs times slots and rows. */
  searchWork: number;
  /** What rounding may cost the leader before a local search, and the same with nobody entering. */
  leaderRoundingLoss: number;
  deterringRoundingLoss: number;

  /** The searches for a best reply aim below this regret. */
  aimedRegret: number;
  /** Rounds of adopting best replies, for each follower, in which the leader adapts its day. */
  adaptingRounds: number;
  /** Further ones, in which it keeps its stock. */
  rigidRounds: number;

  /** Up to this many slots and rows, so many of the leader's whole allocations are tried. */
  smallMarket: number;
  allocationTrials: number;

  coarse: { mostMinutes: number; fewestSteps: number };
  closeCall: number;
  mostAggressionAtScale: number;
  epochsBeforeClosing: number;
  restartEpochs: number;
  restTolerance: number;
  aggressionOnceFixed: number;
  closedAtOnce: number;
  diveEpochs: number;
  mostTargetings: number;
  nearMissRegret: number;
  barrierInRoundingLosses: number;
  deterrableBarriers: number;
  timeShares: TimeShares;
}

export const CHOICE_PARAMETERS: ChoiceParameters = {
  looksPerEpoch: 6,
  iterationsPerLook: 10,
  damping: 0.5,
  priceStep: 1.5,
  epochsPerPricing: 3,
  calmEpochs: 2,
  mostEpochs: 40,
  trialEpochs: 12,
  trialTolerance: 0.005,
  leastGain: 0.005,

  heldShares: [0, 0.12, 0.24, 0.36, 0.5, 0.7, 1],
  aggressions: [0, 0.5, 1, 2, 3, 4.5, 7, 10],
  stationsPerPass: 14,
  mostPasses: 6,

  deterringAggressions: [1.5, 4, 10],
  targetedAggression: 2.5,

  diveRounds: 6,
  moveEpochs: 3,
  pairTrials: 40,
  searchWork: 1.5e6,
  leaderRoundingLoss: 0.005,
  deterringRoundingLoss: 0.0003,

  aimedRegret: 0.002,
  adaptingRounds: 2,
  rigidRounds: 2,

  smallMarket: 100,
  allocationTrials: 80,
  coarse: { mostMinutes: 60, fewestSteps: 12 },
  closeCall: 20,
  mostAggressionAtScale: 1,
  epochsBeforeClosing: 4,
  restartEpochs: 4,
  restTolerance: 2e-4,
  aggressionOnceFixed: 1,
  closedAtOnce: 0.25,
  diveEpochs: 2,
  mostTargetings: 2,
  nearMissRegret: 0.05,
  barrierInRoundingLosses: 4,
  deterrableBarriers: 3,
  timeShares: {
    single: 0.15,
    opening: 0.3,
    turns: 0.7,
    commitments: 0.5,
    answer: 0.9,
    round: 0.5,
    deterring: 0.35,
    search: 0.3,
  },
};

/** What counts as a solution. These define the result, and are not for tuning. */
export const ACCEPTED_REGRET = 0.01;
export const FLOOR_SHARE_OF_SINGLE_OPTIMUM = 0.05;
export type TimeShares = Record<string, number>;
