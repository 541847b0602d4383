import { sum } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { KernelMemory } from '../../kernel/memory.ts';
import { roundings } from '../allocation/rounding.ts';
import type { AllocationProblem } from '../problem.ts';
import { blendOf, type Blend } from '../relaxation/blend.ts';
import { Layout } from '../vectorised/arrays.ts';
import { Attraction } from './attraction.ts';
import { LEADER, type ChoiceMarket, type Presence } from './market.ts';
import { Player } from './player.ts';
import { absent, type Showing } from './showing.ts';

/** How long to play: until profits move by less than `tolerance`, in money. */
export interface Patience {
  tolerance: number;
  mostEpochs: number;
}

export const ONE_EPOCH: Patience = { tolerance: 0, mostEpochs: 1 };

/** How the leader binds itself before the followers answer. */
export interface Commitment {
  /** Stations where it holds every space that it may. */
  held: number[];
  /** It builds as if each unit of the followers' profit cost it this much. */
  aggression: number;
  /** It counts on having the travellers to itself. A follower then shows what entering alone would earn. */
  deters?: boolean;
}

export const NO_COMMITMENT: Commitment = { held: [], aggression: 0 };

/** All of a game at one moment, as plain data that any thread can go on from. */
export interface Position {
  bytes: Uint8Array;
  commitment: Commitment;
  epochs: number;
  /** By player: the epoch from which it closes stations, where its allocation is free. */
  closesFrom: number[];
}

/**
 * The choice market with fractional spaces and cars. The operators improve their plans at once,
 * each seeing how its cars and free spaces draw travellers, until none gains. Earlier ones have
 * first pick of the spaces. A player that does not move keeps its presence.
 */
export class Game {
  readonly market: ChoiceMarket;
  readonly players: Player[];
  readonly leader: Player;
  readonly followers: Player[];
  commitment = NO_COMMITMENT;
  /** Epochs played, times movers, times the market's size. Restoring a position does not undo it. */
  work = 0;
  private readonly memory: KernelMemory;
  private readonly blends: Blend[];
  private readonly ownAttractions: Attraction[];
  /** By follower: the leader's draw against it, should it enter. */
  private readonly entryAttractions: Attraction[];
  private readonly absences: Showing[];
  /** By player, those that the commitment calls for. */
  private attractions: Attraction[][] = [];
  private epochs = 0;
  private closesFrom: number[];

  constructor(market: ChoiceMarket) {
    const layout = new Layout(market.slots, market.trips);
    const memory = (this.memory = new KernelMemory(layout.sizeFor(market.problems)));
    const attractionOf = (player: Player): Attraction =>
      new Attraction(market, player, layout, memory);
    this.market = market;
    this.players = market.problems.map(
      (_, operator) => new Player(market, operator, layout, memory),
    );
    [this.leader, ...this.followers] = this.players;
    this.ownAttractions = this.players.map(attractionOf);
    this.entryAttractions = this.followers.map(() => attractionOf(this.leader));
    const nothing = memory.numbers(Math.max(layout.slots, layout.trips));
    this.absences = this.players.map((player) => absent(market, player.showing, nothing));
    this.closesFrom = this.players.map(() => Infinity);
    const length = market.parameters.looksPerEpoch * market.parameters.iterationsPerLook;
    this.blends = Array.from({ length }, (_, iteration) => blendOf(iteration, length));
    this.commitTo(NO_COMMITMENT);
  }

  save(): Position {
    const { commitment, epochs, closesFrom } = this;
    return { bytes: this.memory.save(), commitment, epochs, closesFrom: [...closesFrom] };
  }

  restore({ bytes, commitment, epochs, closesFrom }: Position): void {
    this.memory.restore(bytes);
    this.epochs = epochs;
    this.closesFrom = [...closesFrom];
    this.aimBy(commitment);
  }

  /** The leader's problem with what it holds. */
  leaderProblem(): AllocationProblem {
    const { problem } = this.leader;
    const minSpaces = [...problem.limits.minSpaces];
    for (const station of this.commitment.held)
      minSpaces[station] = problem.limits.maxSpaces[station];
    return { ...problem, limits: { ...problem.limits, minSpaces } };
  }

  /** Frees every allocation, but for what the commitment holds. */
  commitTo(commitment: Commitment): void {
    this.aimBy(commitment);
    const { limits } = this.leaderProblem();
    this.free(this.leader, limits);
    this.freeFollowers([{ spaces: limits.minSpaces }]);
  }

  /** Frees the followers that come after these operators, on the spaces that those leave. */
  freeFollowers(earlier: Pick<Allocation, 'spaces'>[]): void {
    for (const player of this.players.slice(earlier.length)) {
      this.free(player, this.market.problemBeside(player.operator, earlier).limits);
    }
  }

  /** Changes what the players weigh and whom they see, and leaves their limits as they are. */
  aimBy(commitment: Commitment): void {
    const { aggression, deters } = (this.commitment = commitment);
    const rivalsOf = (operator: number, isShown: (rival: number) => boolean): Showing[] =>
      this.players
        .filter((rival) => rival.operator !== operator)
        .map((rival) => (isShown(rival.operator) ? rival.showing : this.absences[rival.operator]));
    this.attractions = this.ownAttractions.map((attraction, operator) => {
      const rivals = rivalsOf(operator, (rival) => !deters || rival === LEADER);
      return [
        attraction.face(rivals, { ownWeight: 1, aggression: operator === LEADER ? aggression : 0 }),
      ];
    });
    for (const [index, entrant] of deters ? this.followers.entries() : []) {
      const rivals = rivalsOf(LEADER, (rival) => rival === entrant.operator);
      this.attractions[LEADER].push(
        this.entryAttractions[index].face(rivals, { ownWeight: 0, aggression }),
      );
    }
  }

  /** Has every operator but one show just this presence. */
  holdStill(presences: Presence[], mover: Player): void {
    this.aimBy({ ...this.commitment, deters: false });
    for (const player of this.players) {
      if (player !== mover) player.standAt(presences[player.operator]);
    }
    this.closesFrom.fill(Infinity);
  }

  /** Keeps a player within limits that a search has tightened, with no closing of its own. */
  restrict(player: Player, limits: AllocationLimits): void {
    player.restrict(limits);
    this.closesFrom[player.operator] = Infinity;
  }

  fix(player: Player, allocation: Allocation): void {
    player.fix(allocation);
    this.closesFrom[player.operator] = Infinity;
  }

  /** Lets a player choose within these limits, and close the stations that do not pay. */
  free(player: Player, limits: AllocationLimits): void {
    const { costsToOpen, parameters } = this.market;
    player.restrict(limits);
    this.closesFrom[player.operator] = costsToOpen
      ? this.epochs + parameters.epochsBeforeClosing
      : Infinity;
  }

  /** Brings a player to this allocation, as near as its limits allow, and frees it from there. */
  restart(
    player: Player,
    problem: AllocationProblem,
    start: Allocation,
    shouldStop: () => boolean,
  ): void {
    this.fix(player, roundings(problem, start)[0]);
    this.play([player], ONE_EPOCH, shouldStop);
    this.free(player, problem.limits);
  }

  /** What the leader's commitments are judged by. */
  score(): number {
    const { deters, aggression } = this.commitment;
    const entry = deters ? sum(this.followers.map((one) => Math.max(0, one.profit()))) : 0;
    return this.leader.profit() - aggression * entry;
  }

  play(movers: Player[], { tolerance, mostEpochs }: Patience, shouldStop: () => boolean): void {
    const { calmEpochs } = this.market.parameters;
    const history: number[][] = [];
    while (history.length < mostEpochs && !shouldStop()) {
      this.playEpoch(movers, shouldStop);
      if (this.closeStations(movers)) continue;
      const profits = movers.map((player) => player.profit());
      const isNear = (earlier: number[]): boolean =>
        earlier.every((profit, index) => Math.abs(profit - profits[index]) <= tolerance);
      if (history.length >= calmEpochs && history.slice(-calmEpochs).every(isNear)) return;
      history.push(profits);
    }
  }

  private playEpoch(movers: Player[], shouldStop: () => boolean): void {
    const { iterationsPerLook, epochsPerPricing } = this.market.parameters;
    for (const player of movers) {
      player.beginEpoch();
      for (const attraction of this.attractions[player.operator]) attraction.beginEpoch();
    }
    for (let first = 0; first < this.blends.length; first += iterationsPerLook) {
      this.look(movers);
      // Between looks the players are independent, so each keeps the cache to itself.
      for (const player of movers) {
        const attractions = this.attractions[player.operator];
        for (let iteration = first; iteration < first + iterationsPerLook; iteration++) {
          player.iterate(this.blends[iteration]);
          for (const attraction of attractions)
            attraction.iterate(this.blends[iteration], attractions.length);
        }
      }
    }
    this.work += movers.length * this.market.size;
    if (++this.epochs % epochsPerPricing > 0) return;
    for (const player of movers) player.renewRoutes(shouldStop);
  }

  /** Whether any mover has closed a station, or has yet to look. */
  private closeStations(movers: Player[]): boolean {
    const closing = movers.filter((player) => this.closesFrom[player.operator] < Infinity);
    return closing
      .map((player) => this.epochs < this.closesFrom[player.operator] || player.closeUnprofitable())
      .includes(true);
  }

  private look(movers: Player[]): void {
    const { damping } = this.market.parameters;
    for (const player of movers) player.show(damping);
    this.shareOutRoom();
    for (const player of movers) {
      for (const attraction of this.attractions[player.operator]) attraction.look(damping);
    }
  }

  private shareOutRoom(): void {
    const { stations } = this.market.scenario;
    for (let at = 0; at < stations.length; at++) {
      let room = stations[at].capacity;
      for (const { arrays, showing, operator } of this.players) {
        if (operator !== LEADER) arrays.room[at] = room;
        if (operator === LEADER || !this.commitment.deters)
          room -= showing.carsShown[at] + showing.freeShown[at];
      }
    }
  }
}

/** About twice the leader's presence: a start for finding replies that only pay at scale. */
export function overwhelming(leader: Allocation): Allocation {
  return {
    spaces: leader.spaces.map((count) => 2 * count + 2),
    cars: leader.cars.map((count) => 2 * count + 1),
  };
}
