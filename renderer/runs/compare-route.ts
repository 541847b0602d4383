import type { LocationQuery, RouteLocationRaw } from 'vue-router';

/** The runs that are compared. The baseline is one of them, unless there are none. */
export interface Selection {
  ids: string[];
  baseline?: string;
}

export function compareRoute(ids: string[], baseline?: string, tab?: string): RouteLocationRaw {
  return { path: '/compare', query: { runs: ids.join(','), baseline, tab } };
}

/** Reads `?runs=a,b&baseline=a`. Without a baseline among the runs, the first is taken. */
export function selectionOf(query: LocationQuery): Selection {
  const listed = [query.runs].flat().flatMap((list) => list?.split(',') ?? []);
  const ids = [...new Set(listed.filter(Boolean))];
  return { ids, baseline: ids.find((id) => id === query.baseline) ?? ids.at(0) };
}
