import { allocationCost, compileEconomics } from './economics.ts';
import type { Problem } from './errors.ts';
import { pinnedAllocation } from './pins.ts';
import type { DayTime, DemandRow, Scenario } from './scenario.ts';
import { percentText, sum, TOLERANCE } from './numbers.ts';

const ZONES_IN_MESSAGE = 8;

type Path = Problem['path'];

function* repeats(values: string[], pathOf: (index: number) => Path): Generator<Problem> {
  const seen = new Set<string>();
  for (const [index, value] of values.entries()) {
    if (seen.has(value)) yield { path: pathOf(index), message: `repeats "${value}"` };
    seen.add(value);
  }
}

function unknownStation(path: Path, id: string): Problem {
  return { path, message: `names the unknown station "${id}"` };
}

function* distanceProblems({ stations, distanceKm }: Scenario): Generator<Problem> {
  if (!distanceKm) {
    for (const [index, station] of stations.entries()) {
      for (const field of ['lat', 'lon'] as const) {
        if (station[field] !== undefined) continue;
        const message = `is missing: without distanceKm, station "${station.id}" needs lat and lon`;
        yield { path: ['stations', index, field], message };
      }
    }
    return;
  }
  const needed = `needs one for each of the ${stations.length} stations`;
  if (distanceKm.length !== stations.length) {
    yield { path: ['distanceKm'], message: `has ${distanceKm.length} rows, but ${needed}` };
    return;
  }
  for (const [index, row] of distanceKm.entries()) {
    if (row.length === stations.length) continue;
    yield { path: ['distanceKm', index], message: `has ${row.length} values, but ${needed}` };
  }
}

function* speedProblems({ speedKmh, time }: Scenario): Generator<Problem> {
  if (!Array.isArray(speedKmh) || speedKmh.length === time.steps) return;
  const message = `has ${speedKmh.length} values, but needs one for each of the ${time.steps} steps`;
  yield { path: ['speedKmh'], message };
}

function* demandProblems(
  rows: DemandRow[],
  path: Path,
  ids: Set<string>,
  { steps, stepMinutes }: DayTime,
): Generator<Problem> {
  for (const [index, row] of rows.entries()) {
    if (!ids.has(row.from)) yield unknownStation([...path, index, 'from'], row.from);
    if (!ids.has(row.to)) yield unknownStation([...path, index, 'to'], row.to);
    if (row.step < 0 || row.step >= steps) {
      const message = `is ${row.step}, outside the day: steps run from 0 to ${steps - 1}`;
      yield { path: [...path, index, 'step'], message };
    }
    const [begins, ends] = [row.step * stepMinutes, (row.step + 1) * stepMinutes];
    if (row.at !== undefined && (row.at < begins - TOLERANCE || row.at > ends + TOLERANCE)) {
      const message = `is ${row.at}, but step ${row.step} runs from minute ${begins} to ${ends}`;
      yield { path: [...path, index, 'at'], message };
    }
    if (row.from !== row.to) continue;
    for (const field of ['minutes', 'km'] as const) {
      if (row[field] !== undefined) continue;
      const message = 'is missing: a round trip needs both minutes and km';
      yield { path: [...path, index, field], message };
    }
  }
}

function* pinProblems(scenario: Scenario, operatorIndex: number): Generator<Problem> {
  const pins = scenario.operators[operatorIndex].pins ?? [];
  const path = ['operators', operatorIndex, 'pins'];
  const capacities = new Map(scenario.stations.map(({ id, capacity }) => [id, capacity]));
  yield* repeats(
    pins.map((pin) => pin.station),
    (index) => [...path, index, 'station'],
  );
  for (const [index, pin] of pins.entries()) {
    const capacity = capacities.get(pin.station);
    if (capacity === undefined) {
      yield unknownStation([...path, index, 'station'], pin.station);
      continue;
    }
    if ((pin.spaces ?? 0) > capacity) {
      const message = `is ${pin.spaces}, but station "${pin.station}" has room for ${capacity}`;
      yield { path: [...path, index, 'spaces'], message };
    }
    const room = pin.spaces ?? capacity;
    if ((pin.cars ?? 0) > room) {
      const message = `is ${pin.cars}, more than the ${room} spaces at station "${pin.station}"`;
      yield { path: [...path, index, 'cars'], message };
    }
  }
}

function* limitProblems(scenario: Scenario, operatorIndex: number): Generator<Problem> {
  const operator = scenario.operators[operatorIndex];
  const pinned = pinnedAllocation(scenario, operatorIndex);
  if (sum(pinned.cars) > (operator.maxFleet ?? Infinity)) {
    const message = `is ${operator.maxFleet}, but ${sum(pinned.cars)} cars are pinned`;
    yield { path: ['operators', operatorIndex, 'maxFleet'], message };
  }
  const cost = allocationCost(compileEconomics(scenario, operator), pinned);
  if (cost > (operator.dailyBudget ?? Infinity) + TOLERANCE) {
    const message = `is ${operator.dailyBudget}, but the pinned spaces and cars cost ${cost} a day`;
    yield { path: ['operators', operatorIndex, 'dailyBudget'], message };
  }
}

function* zoneRuleProblems({ stations, zoneRules = [] }: Scenario): Generator<Problem> {
  const zones = new Set(stations.map((station) => station.zone).filter(Boolean));
  const known = [...zones].slice(0, ZONES_IN_MESSAGE).map((zone) => `"${zone}"`);
  if (zones.size > known.length) known.push('…');
  const hint = zones.size > 0 ? `the stations lie in ${known.join(', ')}` : 'no station has a zone';
  for (const [index, { zone }] of zoneRules.entries()) {
    if (zones.has(zone)) continue;
    const message = `names the unknown zone "${zone}": ${hint}`;
    yield { path: ['zoneRules', index, 'zone'], message };
  }
  yield* repeats(
    zoneRules.map((rule) => rule.zone),
    (index) => ['zoneRules', index, 'zone'],
  );
  const total = sum(zoneRules.map((rule) => rule.minSpaceShare));
  if (total > 1 + 1e-9) {
    const message = `ask for ${percentText(total)} of an operator's spaces in all, and 100% is the most`;
    yield { path: ['zoneRules'], message };
  }
}

function* travellerProblems({ travellers }: Scenario): Generator<Problem> {
  if (!travellers) return;
  const total = sum(travellers.map((kind) => kind.share));
  if (Math.abs(total - 1) <= TOLERANCE) return;
  const message = `have shares that sum to ${Number((100 * total).toFixed(4))}%, and must sum to 100%`;
  yield { path: ['travellers'], message };
}

function* allProblems(scenario: Scenario): Generator<Problem> {
  const stationIds = scenario.stations.map((station) => station.id);
  const ids = new Set(stationIds);
  const history = scenario.history ?? [];
  yield* repeats(stationIds, (index) => ['stations', index, 'id']);
  yield* distanceProblems(scenario);
  yield* speedProblems(scenario);
  yield* zoneRuleProblems(scenario);
  yield* travellerProblems(scenario);
  for (const index of scenario.operators.keys()) {
    yield* pinProblems(scenario, index);
    yield* limitProblems(scenario, index);
  }
  yield* demandProblems(scenario.demand, ['demand'], ids, scenario.time);
  yield* repeats(
    history.map((day) => day.date),
    (index) => ['history', index, 'date'],
  );
  for (const [index, day] of history.entries()) {
    yield* demandProblems(day.demand, ['history', index, 'demand'], ids, scenario.time);
  }
}

/** The rules that tie one field to another, for a scenario whose fields are each well formed. */
export function scenarioRuleProblems(scenario: Scenario): Problem[] {
  return [...allProblems(scenario)];
}
