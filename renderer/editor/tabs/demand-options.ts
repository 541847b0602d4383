import { stationNames } from '../../../src-core/presentation/names.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import type { FieldOption } from '../../ui/field.ts';
import { sortedBy } from '../../ui/sorting.ts';
import { stepLabels } from '../sheets/step-times.ts';

export function stationOptions(scenario: Pick<Scenario, 'stations'>): FieldOption<string>[] {
  const names = stationNames(scenario);
  const options = scenario.stations.map(({ id }, index) => ({ value: id, label: names[index] }));
  return sortedBy(options, ({ label }) => label, false);
}

export function stepOptions({ time }: Pick<Scenario, 'time'>): FieldOption<number>[] {
  return stepLabels(time).map((label, value) => ({ value, label }));
}

export function withAny<T>(label: string, options: FieldOption<T>[]): FieldOption<T | undefined>[] {
  return [{ value: undefined, label }, ...options];
}
