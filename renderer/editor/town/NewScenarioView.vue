<script setup lang="ts">
import { Map as MapIcon } from '@lucide/vue';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { FileContents } from '../../../src-core/api/contract/index.ts';
import type { StreetMap } from '../../../src-core/model/geography.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { blankScenario } from '../../../src-core/samples/blank.ts';
import { call } from '../../api/index.ts';
import { useCoreTask } from '../../import/core-task.ts';
import TaskProgress from '../../import/TaskProgress.vue';
import { useAction } from '../../ui/action.ts';
import AppButton from '../../ui/AppButton.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { useExtracts } from '../../ui/incoming-files.ts';
import NoticeBox from '../../ui/NoticeBox.vue';
import PageFrame from '../../ui/PageFrame.vue';
import PanelCard from '../../ui/PanelCard.vue';
import TextField from '../../ui/TextField.vue';
import { addStation } from '../edits/stations.ts';
import { attempt } from './attempt.ts';
import { chooseExtract } from './extract.ts';
import { scenarioFromCoordinates } from './pasted-stations.ts';
import SiteFields from './SiteFields.vue';
import { addSites } from './sites.ts';

const EXAMPLE = 'Central Station, 59.9110, 10.7528\nUniversity, 59.9399, 10.7217';

const router = useRouter();
const extracts = useExtracts();

const file = shallowRef<FileContents>();
const choice = reactive({ carsharing: true, carParks: 0 });
const pasted = ref('');

const reading = useCoreTask(async (taskId) => {
  return file.value && call('town.readMap', { file: file.value, taskId });
});
const { result: map, error, progress, isBusy } = reading;

async function read(extract: FileContents | undefined): Promise<void> {
  if (!extract) return;
  file.value = extract;
  await reading.start();
}
const choose = useAction(async () => read(await chooseExtract()));
watch(
  () => extracts.offered,
  () => read(extracts.take()),
  { immediate: true },
);

/** A scenario needs a station, so without any other the first stands in the middle of the map. */
function onMap(streets: StreetMap, stations: Scenario['stations']): Scenario {
  const scenario = addSites({ ...blankScenario(), stations, map: streets }, choice);
  const { lat, lon } = streets.centre;
  return scenario.stations.length > 0 ? scenario : addStation(scenario, { lat, lon });
}

const preview = computed(() =>
  attempt(() => {
    const listed = pasted.value.trim() ? scenarioFromCoordinates(pasted.value) : undefined;
    return map.value ? onMap(map.value, listed?.stations ?? []) : listed;
  }),
);

const create = useAction(async () => {
  const { scenario } = preview.value;
  if (!scenario) return;
  const { id } = await call('scenarios.create', { scenario });
  await router.replace(`/scenarios/${id}`);
  if (!scenario.map || !file.value) return;
  extracts.used = { scenarioId: id, file: file.value };
  if (scenario.stations.length > 1) extracts.offered = file.value;
});
</script>

<template>
  <PageFrame
    title="Blank scenario"
    subtitle="Say where it lies: by a map, by coordinates, or by both."
    :back="{ to: '/', label: 'Back to the library' }"
  >
    <template #actions>
      <AppButton variant="primary" :disabled="!preview.scenario || isBusy" @click="create.run">
        Create scenario
      </AppButton>
    </template>

    <div class="ways">
      <PanelCard title="From a map" note="It gives streets to click on, and distances by road.">
        <p class="muted">
          Choose or drop an OpenStreetMap extract of your town: an .osm.pbf or .osm file of up to 1
          GB. You can export one at openstreetmap.org, or download one from BBBike or Geofabrik.
        </p>
        <TaskProgress
          v-if="isBusy"
          label="Reading the extract"
          :progress
          @cancel="reading.cancel"
        />
        <div v-else class="row">
          <AppButton :icon="MapIcon" @click="choose.run">Choose an extract…</AppButton>
          <span v-if="map" class="truncate">{{ file?.name }}</span>
        </div>
        <ErrorNotice v-if="error?.code !== 'cancelled'" title="It could not be read" :error />
        <SiteFields
          v-if="map && !isBusy"
          v-model:carsharing="choice.carsharing"
          v-model:car-parks="choice.carParks"
          :sites="map.sites"
        />
      </PanelCard>

      <PanelCard title="From coordinates" note="A station on each line, or a table with headings.">
        <TextField
          v-model="pasted"
          label="Name, latitude and longitude"
          :rows="8"
          :placeholder="EXAMPLE"
        />
      </PanelCard>
    </div>

    <ErrorNotice title="There is no scenario yet" :error="preview.error" />
    <NoticeBox v-if="preview.scenario">
      It starts with {{ formatCount(preview.scenario.stations.length, 'station') }}. Next, place
      more on the map, estimate or enter the demand, and replace the example prices.
    </NoticeBox>
  </PageFrame>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}
</style>
