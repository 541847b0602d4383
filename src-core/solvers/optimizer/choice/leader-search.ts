import { zeros } from '../../../model/numbers.ts';
import { cheapestFirst, fillZones } from '../../../model/zones.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import type { Contest } from './contest.ts';
import { Game, type Patience, type Strategy } from './game.ts';
import { followerProblem, hasReturnsToScale, overwhelming } from './market.ts';

/** With returns to scale, more spite than this promises gains that a whole follower undoes. */
const MILD_SPITES = [0, 0.5, 1];
const SPITES = [...MILD_SPITES, 2, 3, 4.5, 7, 10];
/** Shares of the stations, busiest first, that the opening strategies hold. */
const HELD_SHARES = [0, 0.08, 0.16, 0.24, 0.32, 0.4, 0.5, 0.6, 0.75, 1];
/** After the first pass over all stations, only this share, the closest calls, is tried again. */
const CLOSE_CALL_SHARE = 0.3;
const MOST_PASSES = 3;
const EPOCHS_PER_TRIAL = 12;
/** As shares of the regret floor. */
const CALM_SHARE = 0.003;
const NOISE_SHARE = 0.005;
const SCALE_GAIN_SHARE = 0.02;

/** Stations that the leader may choose to hold, by the travellers they see for each space. */
function busiestFirst({ limits, days }: AllocationProblem): number[] {
  const traffic = zeros(limits.maxSpaces.length);
  for (const { from, to, demand } of days[0]) {
    traffic[from] += demand;
    traffic[to] += demand;
  }
  const perSpace = traffic.map((trips, station) => trips / limits.maxSpaces[station]);
  return [...traffic.keys()]
    .filter((station) => traffic[station] > 0)
    .filter((station) => limits.maxSpaces[station] > limits.minSpaces[station])
    .sort((first, second) => perSpace[second] - perSpace[first]);
}

function canAfford(problem: AllocationProblem, held: number[]): boolean {
  const { minSpaces, maxSpaces, minCars } = problem.limits;
  const spaces = [...minSpaces];
  for (const station of held) spaces[station] = maxSpaces[station];
  const filled = fillZones(problem.limits, spaces, cheapestFirst(problem.economics));
  return filled !== undefined && fitsTotalLimits(problem, { spaces: filled, cars: minCars });
}

/** Searches the leader's strategies, each judged by the game's score once the follower answers. */
export class LeaderSearch {
  private best: Strategy = { held: [], spite: 0 };
  private bestScore = -Infinity;
  /** By station: how much holding or freeing it changed the score, in either direction. */
  private readonly swings = new Map<number, number>();
  private readonly stations: number[];
  private readonly contest: Contest;
  private readonly game: Game;
  /** Where the follower answers a leader that stands still. */
  private readonly probe?: Game;
  private readonly patience: Patience;
  private readonly shouldStop: () => boolean;

  constructor(contest: Contest, game: Game, shouldStop: () => boolean) {
    this.stations = busiestFirst(contest.market.problems[0]);
    this.contest = contest;
    this.game = game;
    if (hasReturnsToScale(contest.market)) this.probe = new Game(contest.market);
    this.patience = { tolerance: CALM_SHARE * contest.regretFloor, maxEpochs: EPOCHS_PER_TRIAL };
    this.shouldStop = shouldStop;
  }

  /** Holds ever more of the busiest stations, then tunes the spite and one station at a time. */
  explore(): Strategy {
    const { stations } = this;
    const counts = new Set(HELD_SHARES.map((share) => Math.round(share * stations.length)));
    for (const count of counts) this.attempt({ held: stations.slice(0, count), spite: 1 });

    // The doubtful stations lie where the held ones give way to the free ones.
    const edge = this.best.held.length - 0.5;
    const doubt = (station: number): number => -Math.abs(stations.indexOf(station) - edge);
    let toToggle = stations.toSorted((first, second) => doubt(second) - doubt(first));
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = this.best;
      this.reappraise();
      this.tuneSpite();
      for (const station of toToggle) this.toggle(station);
      if (this.best === before) break;
      toToggle = this.closeCalls();
    }
    return this.best;
  }

  /** One pass over the stations, at the strategy's own spite. */
  refine(start: Strategy): Strategy {
    this.best = start;
    this.reappraise();
    for (const station of this.stations) this.toggle(station);
    return this.best;
  }

  /** The stations where holding or not made the least difference. */
  private closeCalls(): number[] {
    const bySwing = [...this.swings].sort(([, first], [, second]) => first - second);
    const count = Math.max(3, Math.ceil(CLOSE_CALL_SHARE * bySwing.length));
    return bySwing.slice(0, count).map(([station]) => station);
  }

  private play(strategy: Strategy): number {
    const { game, patience } = this;
    game.commitTo(strategy);
    game.play(game.both, patience, this.shouldStop);
    return this.shouldStop() ? -Infinity : game.score();
  }

  /**
   * Whether the follower would do better by entering at scale, which the small steps of the game
   * never find. If so it is put there, so that the next strategies are judged against it.
   */
  private invitesEntryAtScale(): boolean {
    const { game, probe, contest, shouldStop } = this;
    if (!probe) return false;
    const leader = game.leader.relaxation.allocation();
    const problem = followerProblem(contest.market, game.leader.relaxation.limits.minSpaces);
    probe.leader.standAt(game.leader.sketch(leader));
    probe.restartFollower(overwhelming(problem, leader), shouldStop);
    probe.play([probe.follower], { ...this.patience, maxEpochs: 2 * EPOCHS_PER_TRIAL }, shouldStop);
    const gain = probe.follower.profit() - Math.max(0, game.follower.profit());
    if (gain <= SCALE_GAIN_SHARE * contest.regretFloor) return false;
    game.restartFollower(probe.follower.relaxation.allocation(), shouldStop);
    return true;
  }

  private reappraise(): void {
    this.play(this.best);
    const score = this.play(this.best);
    // The best strategy has passed the test already; a follower that has dwindled since has not.
    this.bestScore = this.invitesEntryAtScale() ? this.play(this.best) : score;
  }

  /** Its gain. A strategy that looks better is played on, as the follower may not be done. */
  private attempt(strategy: Strategy): number {
    const { regretFloor, market } = this.contest;
    if (!canAfford(market.problems[0], strategy.held)) return -Infinity;
    const before = this.bestScore;
    const goal = before + NOISE_SHARE * regretFloor;
    let score = this.play(strategy);
    if (score > goal) score = this.play(strategy);
    if (score > goal && this.invitesEntryAtScale()) return -Infinity;
    if (score > goal) {
      this.best = strategy;
      this.bestScore = score;
    }
    return score - before;
  }

  private tuneSpite(): void {
    const spites = hasReturnsToScale(this.contest.market) ? MILD_SPITES : SPITES;
    const start = spites.indexOf(this.best.spite);
    for (const direction of [1, -1]) {
      for (let index = start + direction; index in spites; index += direction) {
        const strategy = { ...this.best, spite: spites[index] };
        this.attempt(strategy);
        if (this.best !== strategy) break;
      }
      if (this.best.spite !== spites[start]) return;
    }
  }

  private toggle(station: number): void {
    if (this.shouldStop()) return;
    const { held, spite } = this.best;
    const others = held.filter((other) => other !== station);
    const gain = this.attempt({
      held: held.includes(station) ? others : [...held, station],
      spite,
    });
    if (Number.isFinite(gain)) this.swings.set(station, Math.abs(gain));
  }
}
