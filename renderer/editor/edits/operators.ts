import { listFields, operatorFields, TARIFF_FIELDS } from '../../../src-core/model/fields.ts';
import type { Pin, Scenario, Tariff } from '../../../src-core/model/scenario.ts';
import { roleName } from '../../../src-core/presentation/names.ts';
import { patched, withoutRows, withValueAt } from './patch.ts';

/** The newcomer comes last, with the leader's prices and costs but none of its pins or limits. */
export function addFollower(scenario: Scenario): Scenario {
  const { operators } = scenario;
  const taken = new Set(operators.map(({ name }) => name));
  let rank = operators.length;
  while (taken.has(roleName(rank))) rank++;
  const noLimits = Object.fromEntries(operatorFields('limit').map((name) => [name, undefined]));
  const own = { ...noLimits, name: roleName(rank), pins: undefined };
  return { ...scenario, operators: [...operators, patched(operators[0], own)] };
}

export function removeOperator(scenario: Scenario, index: number): Scenario {
  return { ...scenario, operators: withoutRows(scenario.operators, [index]) };
}

/** An operator takes its prices, limits and pins to its new place in the order of play. */
export function moveOperator(scenario: Scenario, from: number, to: number): Scenario {
  const others = withoutRows(scenario.operators, [from]);
  return { ...scenario, operators: others.toSpliced(to, 0, scenario.operators[from]) };
}

export function confirmPrices(scenario: Scenario): Scenario {
  return patched(scenario, { pricesUnconfirmed: undefined });
}

/** Every field of a tariff, with those that it lacks as undefined, so that a patch removes them. */
function wholeTariff(tariff: Tariff): Partial<Tariff> {
  return Object.fromEntries(listFields(TARIFF_FIELDS).map(([name]) => [name, tariff[name]]));
}

export function setTariff(scenario: Scenario, index: number, tariff: Tariff): Scenario {
  const operator = patched(scenario.operators[index], wholeTariff(tariff));
  return confirmPrices(withValueAt(scenario, ['operators', index], operator));
}

/** The demand is taken to have been observed under the leader's present tariff. */
export function addPriceResponse(scenario: Scenario, elasticity: number): Scenario {
  const today = patched({} as Tariff, wholeTariff(scenario.operators[0]));
  return { ...scenario, priceResponse: { elasticity, today } };
}

/** Changes pins by station. One that is left with neither spaces nor cars is no pin. */
export function writePins(scenario: Scenario, operatorIndex: number, changes: Pin[]): Scenario {
  const byStation = new Map(
    scenario.operators[operatorIndex].pins?.map((pin) => [pin.station, pin]),
  );
  for (const change of changes) {
    byStation.set(change.station, patched(byStation.get(change.station) ?? change, change));
  }
  const pins = [...byStation.values()].filter((pin) => (pin.spaces ?? pin.cars) !== undefined);
  return withValueAt(
    scenario,
    ['operators', operatorIndex, 'pins'],
    pins.length > 0 ? pins : undefined,
  );
}

export function clearPins(scenario: Scenario): Scenario {
  const operators = scenario.operators.map((operator) => patched(operator, { pins: undefined }));
  return { ...scenario, operators };
}
