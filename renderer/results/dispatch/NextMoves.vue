<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { formatClock } from '../../../src-core/model/clock.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import type { NextMoves } from '../../../src-core/model/simulation.ts';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import type { SimulatedRun } from '../../../src-core/presentation/simulation/days.ts';
import {
  heldStations,
  nextMovesTable,
} from '../../../src-core/presentation/simulation/dispatch.ts';
import { call, openFiles } from '../../api/index.ts';
import CaveatNotice from '../../runs/CaveatNotice.vue';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import FoldOut from '../../ui/FoldOut.vue';
import NumberField from '../../ui/NumberField.vue';
import PanelCard from '../../ui/PanelCard.vue';
import TableView from '../../ui/TableView.vue';
import TextField from '../../ui/TextField.vue';

const { run, runId, operator } = defineProps<{
  run: RunAnalysis & SimulatedRun;
  runId: string;
  operator: number;
}>();

const ids = run.scenario.stations.map(({ id }) => id);
const opened = new Date();
const at = ref(formatClock(60 * opened.getHours() + opened.getMinutes()));
/** By station. They start as the day opens. */
const cars = ref([...run.result.plans[operator].cars]);
const fileWarnings = ref<string[]>([]);
const next = shallowRef<NextMoves>();

/** A file may put cars where the plan has no space. */
const listed = computed(() => {
  const occupied = [...ids.keys()].filter((station) => cars.value[station] > 0);
  return [...new Set([...heldStations(run, operator), ...occupied])];
});

// Moves for other counts or another time must not stay up as if they still held.
watch([cars, at], () => (next.value = undefined), { deep: true, flush: 'sync' });

const ask = useAction(async () => {
  const counts = Object.fromEntries(ids.map((id, station) => [id, cars.value[station]]));
  next.value = await call('simulations.nextMoves', { runId, operator, cars: counts, at: at.value });
});

const load = useAction(async () => {
  const [file] = await openFiles({
    title: 'Choose a table of cars, or a GBFS station_status file',
  });
  if (!file) return;
  const parked = await call('simulations.readCars', { runId, file });
  const counts = new Map(Object.entries(parked.cars));
  cars.value = ids.map((id) => counts.get(id) ?? 0);
  fileWarnings.value = parked.warnings;
  await ask.run();
});
</script>

<template>
  <PanelCard
    title="Next moves"
    note="Say where the cars stand: type it in, or load a table of station and cars or a GBFS station_status file."
  >
    <form class="stack" @submit.prevent="ask.run">
      <div class="row">
        <TextField v-model="at" type="time" label="Time now" inline />
        <AppButton :icon="FolderOpen" :busy="load.busy.value" @click="load.run"
          >Load cars…</AppButton
        >
        <AppButton type="submit" variant="primary" :busy="ask.busy.value" :disabled="!at">
          Find the moves
        </AppButton>
      </div>
      <FoldOut :title="`Cars parked now: ${sum(cars)}`">
        <div class="fields">
          <NumberField
            v-for="station in listed"
            :key="station"
            v-model="cars[station]"
            :label="run.stations[station]"
            whole
            :min="0"
          />
        </div>
      </FoldOut>
      <CaveatNotice :caveats="[...fileWarnings, ...(next?.warnings ?? [])]" />
    </form>
  </PanelCard>
  <TableView
    v-if="next"
    :table="nextMovesTable(run.scenario, next)"
    :max-height="420"
    empty-text="No move is worth ordering now."
  />
</template>
