import { operatorNames } from '../../../src-core/presentation/names.ts';
import type { Problem } from '../../../src-core/model/errors.ts';
import {
  OPERATOR_FIELDS,
  SCENARIO_FIELDS,
  SPEED_FIELD,
  STATION_FIELDS,
  WEIGHT_FIELDS,
} from '../../../src-core/model/fields.ts';
import { scenarioRuleProblems } from '../../../src-core/model/scenario-rules.ts';
import { validateScenario } from '../../../src-core/model/scenario-schema.ts';
import type { ChoiceWeights, Scenario } from '../../../src-core/model/scenario.ts';
import { formatPath } from '../../../src-core/model/validation.ts';
import type { EditorTab } from './tab-list.ts';

/** A problem in a planner's words, with the way to it. */
export interface Fault {
  path: Problem['path'];
  tab: EditorTab;
  /** Such as "Airport, latitude". */
  place: string;
  /** A sentence to show beside the value. */
  text: string;
}

const FIELDS: Record<string, { label: string } | undefined> = {
  ...STATION_FIELDS,
  ...OPERATOR_FIELDS,
  minutes: { label: 'Rental time' },
  km: { label: 'Distance' },
};

function locate(scenario: Scenario, path: Problem['path']): Pick<Fault, 'tab' | 'place'> {
  const [part, index] = path;
  const field = FIELDS[path[path.length - 1]]?.label.toLowerCase() ?? path.at(-1);
  switch (part) {
    case 'stations': {
      const { name, id } = scenario.stations[Number(index)];
      return { tab: 'stations', place: `${name || id}, ${field}` };
    }
    case 'demand':
      return { tab: 'demand', place: `Demand row ${Number(index) + 1}, ${field}` };
    case 'history':
      return { tab: 'history', place: `${scenario.history?.[Number(index)]?.date}, ${field}` };
    case 'operators': {
      const name = operatorNames(scenario)[Number(index)];
      if (path[2] === 'pins') return { tab: 'pins', place: `${name}, pinned ${field}` };
      return { tab: 'operators', place: `${name}, ${field}` };
    }
    case 'choiceWeights':
      return { tab: 'operators', place: WEIGHT_FIELDS[index as keyof ChoiceWeights].label };
    case 'travellers':
      return {
        tab: 'operators',
        place:
          index === undefined ? 'Kinds of traveller' : `Kind of traveller ${Number(index) + 1}`,
      };
    case 'choiceSet':
      return { tab: 'operators', place: 'Choice set' };
    case 'zoneRules':
      return {
        tab: 'operators',
        place: index === undefined ? 'Zone rules' : `Zone rule ${Number(index) + 1}`,
      };
    case 'priceResponse':
      return { tab: 'operators', place: `Price response, ${field}` };
    case 'maxSpaceShare':
      return { tab: 'operators', place: SCENARIO_FIELDS[part].label };
    case 'detourFactor':
      return { tab: 'distances', place: SCENARIO_FIELDS[part].label };
    case 'distanceKm':
      return { tab: 'distances', place: 'Distances' };
    default:
      return { tab: 'day', place: part === 'speedKmh' ? SPEED_FIELD.label : 'Operating day' };
  }
}

/** The model's messages follow a field's name in a file; here they stand alone. */
function sentence({ path, message }: Problem): string {
  if (path.join() === 'travellers') return `The kinds ${message}.`;
  if (message.startsWith('is missing') && path[0] === 'stations') {
    return 'Enter the coordinates, or keep your own table under Distances.';
  }
  if (message.startsWith('is missing') && path[0] === 'demand') {
    return 'A trip back to its own station needs a rental time and a distance.';
  }
  if (path[0] === 'speedKmh' && message.startsWith('must be a number')) return 'Must be above 0.';
  // The value itself is on screen.
  const cause = message.replace(/^is [\d.]+, (but )?|, but is .*$/, '');
  return `${cause[0].toUpperCase()}${cause.slice(1)}.`;
}

const checkedTrips = new WeakMap<Scenario['demand'], { against: unknown[]; problems: Problem[] }>();

/** Most edits leave the trips alone, and a large history takes several frames to go through. */
function tripProblems(scenario: Scenario): Problem[] {
  const against = [scenario.history, scenario.stations, scenario.time];
  const known = checkedTrips.get(scenario.demand);
  if (known?.against.every((value, index) => value === against[index])) return known.problems;
  const problems = scenarioRuleProblems(scenario).filter(
    ({ path }) => path[0] === 'demand' || path[0] === 'history',
  );
  checkedTrips.set(scenario.demand, { against, problems });
  return problems;
}

/**
 * Quick enough for every keystroke: the long lists skip the check of single values, which their
 * grids make on entry. `reported` adds whatever the library found on saving.
 */
export function findFaults(scenario: Scenario, reported: Problem[] = []): Map<string, Fault> {
  const short = {
    ...scenario,
    demand: [],
    history: undefined,
    backdrop: undefined,
    map: undefined,
  };
  const problems = [
    ...validateScenario(short).problems,
    ...scenarioRuleProblems(short),
    ...tripProblems(scenario),
  ];
  const faults = new Map<string, Fault>();
  for (const problem of [...problems, ...reported]) {
    const key = formatPath(problem.path);
    if (faults.has(key)) continue;
    faults.set(key, {
      path: problem.path,
      text: sentence(problem),
      ...locate(scenario, problem.path),
    });
  }
  return faults;
}
