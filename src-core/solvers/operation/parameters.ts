/** The tuning values of the dispatcher and of the search. Work is counted in bookings simulated. */
export const PARAMETERS = {
  /** How often the dispatcher looks at the town. */
  tickMinutes: 10,
  /** A move has to gain this many times its cost, since the tables overrate moves. */
  caution: 1.2,
  /** How far the tables count on later moves. At 1, small errors in prices stall the dispatcher. */
  trustInLaterMoves: 0.8,
  /** Of a night move's cost, what each end bears. Under a half, as the night often pairs up better. */
  nightShare: 0.3,
  /** A rented car counts in full at its destination if rentals last less than this share of a move. */
  soonShare: 0.5,

  /** Rates are smoothed over this many minutes ÷ (the bookings that they rest on) ^ 0.4. */
  smoothingMinutes: 150,
  learningRounds: 5,
  lessonWork: 30_000,
  /** What is left of earlier lessons after each round. */
  memory: 0.5,

  /** The share of a practice day's trips that are redrawn from all days. */
  redrawn: 0.5,
  /** The share of those that also get another trip's hour. */
  rehoured: 0.5,
  /** The spread, in minutes, of the shift in time of a kept trip and of a redrawn one. */
  keptShift: 8,
  redrawnShift: 40,

  /** For the days on which one change of spaces and cars is tried. */
  trialWork: 90_000,
  /** A town of more stations than this gets more work and more sweeps, by the root of its size. */
  usualStations: 40,
  /** How often a fit from the optimizer's plan goes through every kind of step. */
  sweeps: 8,
  /** The same for the plan that the fits agree on. */
  lastSweeps: 1,
  /** A step changes a station's spaces or cars by this share, and by at least one. */
  strideShare: 1 / 6,
  /**
   * A sweep keeps this share of the cars and of the spaces. From a start that loses, closing
   * everything would gain at once, and pass over a lean plan that pays.
   */
  leastKept: 0.45,
  /** A sweep leaves a kind of step after this many tries, or this many failures. */
  mostTries: 6,
  patience: 2,
  /** The share of stations at which a step is tried although their tables advise against it. */
  doubtedShare: 0.2,
  /** Fits that each leave out a part of the days. A town too large for so many gets the fewest. */
  mostFolds: 8,
  fewestFolds: 2,
  foldWork: 30_000,
};
