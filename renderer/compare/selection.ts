import { defineStore } from 'pinia';
import { computed, shallowRef, watchEffect, type WritableComputedRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { compareRoute, selectionOf, type Selection } from '../runs/compare-route.ts';

const useLastComparison = defineStore('last-comparison', () => ({
  selection: shallowRef<Selection>({ ids: [] }),
}));

/** The compared runs, kept in the address. One that names none takes up the last comparison. */
export function useSelection(): WritableComputedRef<Selection> {
  const route = useRoute();
  const router = useRouter();
  const last = useLastComparison();

  watchEffect(() => {
    if (route.path === '/compare' && 'runs' in route.query)
      last.selection = selectionOf(route.query);
  });

  return computed({
    get: () => last.selection,
    set: ({ ids, baseline }) => {
      void router.replace(compareRoute(ids, baseline, route.query.tab?.toString()));
    },
  });
}
