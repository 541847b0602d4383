import type { ScenarioSummary } from '../../src-core/api/contract/index.ts';
import { matchesSearch } from '../ui/plain-words.ts';
import { sortedBy, type Sorting, type SortValue } from '../ui/sorting.ts';

const SORT_VALUES = {
  name: (row) => row.name,
  stations: (row) => row.size.stations,
  steps: (row) => row.size.steps,
  trips: (row) => row.size.trips,
  profit: (row) => row.latestRun?.forecasts?.[0].profit,
  runs: (row) => row.runCount,
  edited: (row) => Date.parse(row.updatedAt),
} satisfies Record<string, (row: ScenarioSummary) => SortValue>;

export type ListingKey = keyof typeof SORT_VALUES;

export interface ListingQuery {
  search: string;
  tag?: string;
  sorting: Sorting<ListingKey>;
}

export function listScenarios(all: ScenarioSummary[], query: ListingQuery): ScenarioSummary[] {
  const { search, tag, sorting } = query;
  const found = all
    .filter((row) => tag === undefined || row.tags.includes(tag))
    .filter((row) => matchesSearch(search, [row.name, row.notes, ...row.tags]));
  return sortedBy(found, SORT_VALUES[sorting.key], sorting.descending);
}

export function tagsInUse(all: ScenarioSummary[]): string[] {
  return sortedBy([...new Set(all.flatMap((row) => row.tags))], (tag) => tag, false);
}

export function splitTags(text: string): string[] {
  const tags = text.split(/[,，]/).map((tag) => tag.trim());
  return [...new Set(tags.filter(Boolean))];
}
