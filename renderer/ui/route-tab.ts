import { computed, type WritableComputedRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** The open tab, kept in the address so that it survives a reload. The first is the default. */
export function useRouteTab<T extends string>(ids: readonly T[]): WritableComputedRef<T> {
  const route = useRoute();
  const router = useRouter();
  return computed({
    get: () => ids.find((id) => id === route.query.tab) ?? ids[0],
    set: (tab) => void router.replace({ query: { ...route.query, tab } }),
  });
}
