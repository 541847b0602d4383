/** Each is of the time that is left when its part begins. */
export interface TimeShares {
  /** The single optimum, and each play of the whole game to rest. */
  single: number;
  opening: number;
  /** Taking turns and the search for a commitment, which run side by side. */
  turns: number;
  commitments: number;
  /** The followers' answer; each round of it, or step of deterring; and each search within those. */
  answer: number;
  round: number;
  deterring: number;
  search: number;
}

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
  /** The longest play toward a plan, and the share of the floor within which it is at rest. */
  mostEpochs: number;
  restTolerance: number;
  /** A station shows what it can earn only once it has the cars and spaces to draw travellers. */
  epochsBeforeClosing: number;

  /** The search for a commitment merges steps up to this length, while it keeps so many. */
  coarse: { mostMinutes: number; fewestSteps: number };
  /** The longest trial of a commitment. */
  trialEpochs: number;
  /** The share of the floor that a change must gain, and within which a trial is at rest. */
  leastGain: number;
  /** A change that lost more than this many least gains is not tried again. */
  closeCall: number;
  /** Shares of the stations that the opening commitments hold. */
  heldShares: number[];
  /** How many of the closest calls among the stations a pass tries to hold or to free. */
  stationsPerPass: number;
  mostPasses: number;
  /** The levels that the leader's search steps through. */
  aggressions: number[];
  /** With returns to scale, more aggression promises gains that a whole follower undoes. */
  mostAggressionAtScale: number;
  /** Aggression cannot shrink followers whose spaces and cars are fixed, so more only wastes. */
  aggressionOnceFixed: number;
  /** Where followers defy a commitment, the next holds at least this many times its stations. */
  sturdierBy: number;

  /** Each is tried only if a follower still enters at the one before. */
  deterringAggressions: number[];
  /** An entry that gains no more than this is targeted, up to so many times. */
  nearMissRegret: number;
  mostTargetings: number;
  /** The _barrier_ guesses at the fractional profit up to which a whole follower stays out. */
  barrierInRoundingLosses: number;
  /** A follower that earns more than this many barriers cannot be kept out at a profit. */
  deterrableBarriers: number;

  /** Rounds of fixing spaces, and then cars, at whole numbers. */
  diveRounds: number;
  /** The most that one local search may spend, in epochs times slots and rows. */
  searchWork: number;
  /** What rounding may cost the leader before a local search, and the same with nobody entering. */
  leaderRoundingLoss: number;
  deterringRoundingLoss: number;
  /** In regret: a search for a best reply ends this near to the fractional one. */
  replyResolution: number;
  /** Rounds of adopting best replies, for each follower. In as many more, all keep their stock. */
  replyRounds: number;

  /** Up to this many slots and rows, so many whole allocations and pairs of moves are tried blindly. */
  smallMarket: number;
  allocationTrials: number;
  pairTrials: number;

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
  restTolerance: 2e-4,
  epochsBeforeClosing: 4,

  coarse: { mostMinutes: 60, fewestSteps: 12 },
  trialEpochs: 12,
  leastGain: 0.005,
  closeCall: 20,
  heldShares: [0, 0.12, 0.24, 0.36, 0.5, 0.7, 1],
  stationsPerPass: 14,
  mostPasses: 6,
  aggressions: [0, 0.5, 1, 2, 3, 4.5, 7, 10],
  mostAggressionAtScale: 1,
  aggressionOnceFixed: 1,
  sturdierBy: 1.25,

  deterringAggressions: [1.5, 4, 10],
  nearMissRegret: 0.05,
  mostTargetings: 2,
  barrierInRoundingLosses: 4,
  deterrableBarriers: 3,

  diveRounds: 6,
  searchWork: 1.5e6,
  leaderRoundingLoss: 0.005,
  deterringRoundingLoss: 0.0003,
  replyResolution: 0.002,
  replyRounds: 2,

  smallMarket: 100,
  allocationTrials: 80,
  pairTrials: 40,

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
