<script setup lang="ts">
import { ref } from 'vue';
import type { RunAnalysis } from '../../../src-core/presentation/run/analysis.ts';
import type { SimulatedRun } from '../../../src-core/presentation/simulation/days.ts';
import {
  dispatchedOperators,
  driverTable,
  nightTable,
  thresholdGrid,
} from '../../../src-core/presentation/simulation/dispatch.ts';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import TableView from '../../ui/TableView.vue';
import '../wide-table.css';
import NextMoves from './NextMoves.vue';

const { run } = defineProps<{ run: RunAnalysis & SimulatedRun; runId: string }>();

const operators = dispatchedOperators(run).map((value) => ({ value, label: run.operators[value] }));
const operator = ref(operators[0].value);
</script>

<template>
  <SegmentedControl
    v-if="operators.length > 1"
    v-model="operator"
    label="Operator"
    inline
    :options="operators"
  />
  <NextMoves :key="operator" :run :run-id :operator />
  <TableView class="wide-table" :table="thresholdGrid(run, operator)" :max-height="520" />
  <TableView class="wide-table" :table="driverTable(run, operator)" />
  <TableView :table="nightTable(run, operator)" :max-height="420" empty-text="No moves." />
</template>
