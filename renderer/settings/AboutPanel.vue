<script setup lang="ts">
import { formatCount } from '../../src-core/presentation/format.ts';
import { call } from '../api/index.ts';
import ErrorNotice from '../ui/ErrorNotice.vue';
import { useLoad } from '../ui/load.ts';
import PanelCard from '../ui/PanelCard.vue';

const { data: info, error } = useLoad(() => call('app.info'));
</script>

<template>
  <ErrorNotice :error />
  <PanelCard v-if="info" title="Carshare Planner" :note="`Version ${info.version}, MIT licence`">
    <p>
      Plans spaces, cars and relocations for station-based one-way carsharing, for one operator or
      up to six rivals. Every plan is checked against the model's rules before it is shown.
    </p>
    <p>
      It works offline, and your data stays on this computer. Here it solves up to
      {{ formatCount(info.parallelRuns, 'run') }} at a time.
    </p>
  </PanelCard>
  <PanelCard title="Credits">
    <p>
      The model and the genetic algorithm follow R. Lu, “Joint Optimization of Allocations and
      Relocations in One-Way Carsharing Systems with Two Operators”, Sustainability 14(22), 15308,
      2022, doi:10.3390/su142215308 (CC BY 4.0).
    </p>
    <p>
      Built with HiGHS, SQLite, Electron, Vue, Apache ECharts and AG Grid Community. The typeface is
      Inter, and the icons are Lucide's. The bundled samples are synthetic, and describe no real
      place.
    </p>
  </PanelCard>
</template>
