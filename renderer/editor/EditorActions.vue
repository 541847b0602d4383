<script setup lang="ts">
import { CopyPlus, Download, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { withPriceFactor } from '../../src-core/model/price.ts';
import { useScenarioActions } from '../library/scenario-actions.ts';
import SolveButton from '../runs/SolveButton.vue';
import { useCommandHandlers } from '../shell/commands.ts';
import StudyButton from '../study/StudyButton.vue';
import SweepButton from '../sweeps/SweepButton.vue';
import IconButton from '../ui/IconButton.vue';
import MenuButton from '../ui/MenuButton.vue';
import { useToasts } from '../ui/toasts.ts';
import PriceButton from './price/PriceButton.vue';
import { useSession } from './session/provide.ts';

const router = useRouter();
const toasts = useToasts();
const actions = useScenarioActions();
const { scenario, edit, summary, faults, autosave, undo, redo, undoLabel, redoLabel } =
  useSession();
const solveButton = useTemplateRef('solveButton');

const obstacle = computed(() => {
  if (summary.value.trashedAt) return 'Restore the scenario from the trash first.';
  return faults.value.size > 0 ? 'Mend the marked values first.' : undefined;
});
const starter = computed(() => ({ scenarioId: summary.value.id, disabled: !!obstacle.value }));

function onceSaved(act: () => Promise<unknown>): () => Promise<void> {
  return async () => {
    if (await autosave.flush()) await act();
  };
}

const exportFile = onceSaved(() => actions.exportFile(summary.value));
const duplicate = onceSaved(() => actions.duplicate(summary.value));
const trash = onceSaved(async () => {
  await actions.trash([summary.value]);
  await router.push('/');
});

const menu = [
  { label: 'Duplicate as a variant', icon: CopyPlus, run: duplicate },
  { label: 'Export to a file…', icon: Download, run: exportFile },
  { label: 'Move to trash', icon: Trash2, danger: true, run: trash },
];

useCommandHandlers({
  undo,
  redo,
  'export-scenario': exportFile,
  solve: () => (obstacle.value ? toasts.hint(obstacle.value) : solveButton.value?.open()),
});

function labelled(verb: string, step?: string): string {
  return step ? `${verb}: ${step.toLowerCase()}` : verb;
}
</script>

<template>
  <IconButton
    :icon="Undo2"
    :label="labelled('Undo', undoLabel)"
    :disabled="!undoLabel"
    @click="undo"
  />
  <IconButton
    :icon="Redo2"
    :label="labelled('Redo', redoLabel)"
    :disabled="!redoLabel"
    @click="redo"
  />
  <MenuButton icon-only label="More actions" :items="menu" />
  <PriceButton
    v-bind="starter"
    @apply="
      (operator, factor) => edit('Use the best price', withPriceFactor(scenario, operator, factor))
    "
  />
  <SweepButton v-bind="starter" />
  <StudyButton v-bind="starter" />
  <SolveButton ref="solveButton" v-bind="starter" />
</template>
