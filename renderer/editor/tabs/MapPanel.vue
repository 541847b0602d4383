<script setup lang="ts">
import { Layers, MapPinPlus } from '@lucide/vue';
import { computed, ref } from 'vue';
import {
  layOutStations,
  type StationLayout,
} from '../../../src-core/presentation/charts/projection.ts';
import type { Position } from '../../../src-core/model/distance.ts';
import { hasStaleDistances } from '../../../src-core/model/road-record.ts';
import { call, openFiles } from '../../api/index.ts';
import StationMap from '../../map/StationMap.vue';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import MenuButton from '../../ui/MenuButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { useToasts } from '../../ui/toasts.ts';
import { patched } from '../edits/patch.ts';
import { writeStations } from '../edits/stations.ts';
import { useSession } from '../session/provide.ts';
import { useMeasuring } from '../town/extract.ts';
import SitesDialog from '../town/SitesDialog.vue';

const NEARBY_KM = 200;

const { layout } = defineProps<{ layout: StationLayout }>();
const emit = defineEmits<{ add: [at: Position]; remove: [stations: number[]] }>();
const selected = defineModel<number[]>('selected', { required: true });

const { scenario, edit } = useSession();
const toasts = useToasts();
const measuring = useMeasuring();
const measureAgain = useAction(measuring.again);
const adding = ref(false);
const isTakingSites = ref(false);

const needsMeasuring = computed(() => {
  const { map, distanceKm, stations } = scenario.value;
  return hasStaleDistances(scenario.value) || (map && !distanceKm && stations.length > 1);
});

const hint = computed(() => {
  if (!layout.projection) return 'Laid out from the distances, since stations lack coordinates.';
  if (adding.value) return 'Click the map wherever a station should be.';
  if (needsMeasuring.value) return 'Some distances are not those of the roads.';
  const { distanceKm, roads } = scenario.value;
  if (distanceKm && !roads) return 'Moving a station does not change your table of distances.';
  return 'Drag a station to move it. Drag the ground to pan, and scroll to zoom.';
});

function move(index: number, position: Position): void {
  const next = writeStations(scenario.value, [{ index, values: position }]);
  edit('Move station', next, `position ${index}`);
}

async function loadBackdrop(): Promise<void> {
  const [file] = await openFiles({ title: 'Choose a backdrop', extensions: ['geojson', 'json'] });
  if (!file) return;
  const backdrop = await call('scenarios.readBackdrop', { file });
  edit('Load backdrop', { ...scenario.value, backdrop });
  const points = layOutStations(scenario.value).outlines.flat();
  if (points.some(({ x, y }) => Math.hypot(x, y) < NEARBY_KM)) return;
  toasts.warning(`${file.name} lies far from the stations. Are latitude and longitude swapped?`);
}

const groundMenu = computed(() => [
  { label: 'Streets and distances from OpenStreetMap…', run: measuring.withNewExtract },
  {
    label: 'Take stations from the map…',
    disabled: !scenario.value.map,
    run: () => (isTakingSites.value = true),
  },
  {
    label: 'Remove streets',
    disabled: !scenario.value.map,
    run: () => edit('Remove streets', patched(scenario.value, { map: undefined })),
  },
  { label: 'Load a GeoJSON backdrop…', run: loadBackdrop },
  {
    label: 'Remove backdrop',
    disabled: !scenario.value.backdrop,
    run: () => edit('Remove backdrop', patched(scenario.value, { backdrop: undefined })),
  },
]);
</script>

<template>
  <PanelCard title="Map" flush @keydown.esc="adding = false">
    <template #actions>
      <AppButton
        :icon="MapPinPlus"
        :variant="adding ? 'primary' : undefined"
        :disabled="!layout.projection"
        @click="adding = !adding"
      >
        {{ adding ? 'Done placing' : 'Place stations' }}
      </AppButton>
      <MenuButton
        label="Streets"
        :icon="Layers"
        :items="groundMenu"
        :disabled="!layout.projection"
      />
    </template>
    <StationMap
      v-model:selected="selected"
      :stations="scenario.stations"
      :layout
      :adding
      @move="move"
      @add="emit('add', $event)"
      @remove="emit('remove', $event)"
    />
    <div class="hint row small">
      <p class="muted spacer">{{ hint }}</p>
      <AppButton v-if="needsMeasuring" small @click="measureAgain.run">Measure roads</AppButton>
    </div>
    <SitesDialog v-if="isTakingSites" @close="isTakingSites = false" />
  </PanelCard>
</template>

<style scoped>
.hint {
  min-height: 35px;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
