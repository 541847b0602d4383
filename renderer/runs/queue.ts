import { defineStore } from 'pinia';
import { computed } from 'vue';
import { call } from '../api/index.ts';
import { useLiveLoad } from './live-load.ts';

/** The runs that are being solved or wait their turn, in the order in which they were queued. */
export const useQueue = defineStore('queue', () => {
  const { data } = useLiveLoad(() => call('runs.list', { states: ['running', 'queued'] }));
  const runs = computed(() => data.value?.toReversed() ?? []);
  /** Those that a user started one by one. */
  const standalone = computed(() => runs.value.filter((run) => !run.experimentId));
  return { runs, standalone };
});
