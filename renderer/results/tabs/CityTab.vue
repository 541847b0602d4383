<script setup lang="ts">
import { ruleCostTable } from '../../../src-core/presentation/run/rule-costs.ts';
import {
  CITY_VIEW,
  citySentences,
  cityTables,
} from '../../../src-core/presentation/simulation/city.ts';
import type { SimulatedRun } from '../../../src-core/presentation/simulation/days.ts';
import TableView from '../../ui/TableView.vue';
import SentencePanel from '../SentencePanel.vue';

const { run } = defineProps<{ run: SimulatedRun }>();
const ruleCosts = ruleCostTable(run.scenario, run.result);
</script>

<template>
  <SentencePanel :title="CITY_VIEW" :sentences="citySentences(run)" />
  <TableView v-for="table in cityTables(run)" :key="table.title" :table />
  <TableView v-if="ruleCosts" :table="ruleCosts" />
</template>
