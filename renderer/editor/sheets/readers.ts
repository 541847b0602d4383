import { stationNames } from '../../../src-core/presentation/names.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { plainWords } from '../../ui/plain-words.ts';
import {
  readNumberWith,
  readTypedNumber,
  typedNumberFault,
  type NumberRules,
} from '../../ui/typed-number.ts';
import type { CellReader } from './sheet.ts';

export const readText: CellReader = (text) => ({ value: text });

/** An empty cell removes the value. */
export const readOptionalText: CellReader = (text) => ({ value: text || undefined });

export const readId: CellReader = (text) => (text ? { value: text } : { fault: 'Enter an ID.' });

export function numberReader(rules: NumberRules): CellReader {
  return (text, mark) => {
    const number = mark ? readNumberWith(text, mark) : readTypedNumber(text);
    if (mark && text !== '' && number === undefined) {
      const isNumber = readTypedNumber(text) !== undefined;
      return { fault: isNumber ? 'Other cells use another decimal mark.' : 'Enter a number.' };
    }
    const fault = typedNumberFault(String(number ?? text), rules);
    return fault ? { fault } : { value: number };
  };
}

/** Finds a station by its id, and else by its name. Gives the indexes of all that fit. */
function stationFinder(scenario: Pick<Scenario, 'stations'>): (text: string) => number[] {
  const { stations } = scenario;
  const indexes = [...stations.keys()];
  const shownNames = stationNames(scenario);
  const byId = Map.groupBy(indexes, (index) => stations[index].id);
  const byLooseText = [
    Map.groupBy(indexes, (index) => plainWords(stations[index].id)),
    Map.groupBy(indexes, (index) => plainWords(shownNames[index])),
    Map.groupBy(indexes, (index) => plainWords(stations[index].name)),
  ];
  return (text) => {
    const exact = byId.get(text);
    if (exact || text === '') return exact ?? [];
    const words = plainWords(text);
    return byLooseText.find((table) => table.has(words))?.get(words) ?? [];
  };
}

/** What a grid calls each station: its name, unless that would read as another station's id. */
export function stationLabels(scenario: Pick<Scenario, 'stations'>): string[] {
  const find = stationFinder(scenario);
  return stationNames(scenario).map((name, index) =>
    find(name).join() === String(index) ? name : scenario.stations[index].id,
  );
}

export function stationReader(scenario: Scenario, as: 'id' | 'index'): CellReader {
  const find = stationFinder(scenario);
  return (text) => {
    const found = find(text);
    if (found.length === 0) return { fault: 'No station has this ID or name.' };
    if (found.length > 1) return { fault: 'Several stations have this name. Give its ID.' };
    return { value: as === 'id' ? scenario.stations[found[0]].id : found[0] };
  };
}
