import { travellerKinds } from '../../model/choice.ts';
import { scenarioEconomics, type Economics } from '../../model/economics.ts';
import { buildNetwork, buildTrips, type Network, type Trip } from '../../model/network.ts';
import { sum } from '../../model/numbers.ts';
import { operatorCount, type Market, type RunOptions } from '../../model/options.ts';
import type { Scenario, TravellerKind } from '../../model/scenario.ts';

/** How many of its nearest stations may send cars to a station during the day. */
const NEIGHBOURS = 3;

/** A demand row as one operator values it, with the travellers who will pay its fare. */
export interface Offer extends Trip {
  row: number;
  /** The travellers who will pay the lower of the market's fares. */
  allWilling: number;
  margin: number;
  /** How much cheaper this operator is than its rival, from −1 to 1; zero outside the choice market. */
  fareLead: number;
}

/** What stays the same for one operator throughout a run. */
export interface Player {
  scenario: Scenario;
  network: Network;
  market: Market;
  isWhole: boolean;
  /** 0 for the leader, 1 for the follower. */
  index: number;
  economics: Economics;
  kinds: TravellerKind[];
  /** The trips whose fare covers their running cost, by step and then by falling margin. */
  offers: Offer[];
  /** For each station, those with the shortest drive to it. */
  neighbours: number[][];
}

function nearestSources({ km, stationCount }: Network, to: number): number[] {
  const nearest: number[] = [];
  for (let from = 0; from < stationCount; from++) {
    if (from === to) continue;
    let rank = nearest.length;
    while (rank > 0 && km[nearest[rank - 1]][to] > km[from][to]) rank--;
    if (rank === NEIGHBOURS) continue;
    nearest.splice(rank, 0, from);
    nearest.length = Math.min(nearest.length, NEIGHBOURS);
  }
  return nearest;
}

/** The leader, then the follower if the market has one. */
export function createPlayers(scenario: Scenario, { market, flows }: RunOptions): Player[] {
  const network = buildNetwork(scenario);
  const trips = buildTrips(network, scenario.demand);
  const neighbours = scenario.stations.map((_, station) => nearestSources(network, station));

  const everyones = scenarioEconomics(scenario).slice(0, operatorCount(market, scenario));
  const leadersLead = (trip: Trip): number => {
    const [leader, follower] = everyones.map(({ fare }) => fare(trip));
    return (follower - leader) / (leader + follower || 1);
  };
  const kinds = travellerKinds(scenario);
  const everyone = sum(kinds.map((kind) => kind.share));

  return everyones.map((economics, index) => {
    const side = index === 0 ? 1 : -1;
    const offers = trips
      .map((trip, row) => ({
        ...trip,
        row,
        demand: trip.demand * economics.willing(trip),
        allWilling: trip.demand * Math.max(...everyones.map(({ willing }) => willing(trip))),
        margin: economics.margin(trip),
        fareLead: market === 'choice' ? side * leadersLead(trip) : 0,
      }))
      .filter((offer) => offer.margin > 0)
      .sort((a, b) => a.step - b.step || b.margin - a.margin);
    return {
      scenario,
      network,
      market,
      isWhole: flows === 'whole',
      index,
      economics,
      kinds: kinds.map((kind) => ({ ...kind, share: kind.share / everyone })),
      offers,
      neighbours,
    };
  });
}
