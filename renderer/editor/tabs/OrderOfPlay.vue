<script setup lang="ts">
import { ArrowDown, ArrowUp, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_OPERATORS } from '../../../src-core/model/scenario.ts';
import { operatorNames } from '../../../src-core/presentation/names.ts';
import AppButton from '../../ui/AppButton.vue';
import IconButton from '../../ui/IconButton.vue';
import OperatorDot from '../../ui/OperatorDot.vue';
import PanelCard from '../../ui/PanelCard.vue';
import StatusBadge from '../../ui/StatusBadge.vue';
import { addFollower, moveOperator, removeOperator } from '../edits/operators.ts';
import { useSession } from '../session/provide.ts';

const { follower } = defineProps<{
  /** The one whose prices and costs are shown. */
  follower: number;
}>();
const emit = defineEmits<{ pick: [follower: number] }>();

const { scenario, edit, faults } = useSession();
const names = computed(() => operatorNames(scenario.value));

function move(from: number, to: number): void {
  edit('Reorder operators', moveOperator(scenario.value, from, to));
  emit('pick', to || from);
}

function add(): void {
  edit('Add follower', addFollower(scenario.value));
  emit('pick', scenario.value.operators.length - 1);
}

function hasFault(operator: number): boolean {
  return [...faults.value.values()].some(
    ({ tab, path }) => tab === 'operators' && path[0] === 'operators' && path[1] === operator,
  );
}
</script>

<template>
  <PanelCard
    title="Order of play"
    note="The first leads. Where spaces are short, earlier ones pick first."
  >
    <ol>
      <li v-for="(name, index) in names" :key="index">
        <OperatorDot :operator="index" />
        <span v-if="index === 0" class="name truncate" :title="name">{{ name }}</span>
        <button
          v-else
          type="button"
          class="name truncate"
          :title="`Edit ${name}`"
          :aria-pressed="index === follower"
          @click="emit('pick', index)"
        >
          {{ name }}
        </button>
        <StatusBadge v-if="hasFault(index)" tone="warning">Mend</StatusBadge>
        <IconButton
          :icon="ArrowUp"
          :label="`Move ${name} earlier`"
          :disabled="index === 0"
          @click="move(index, index - 1)"
        />
        <IconButton
          :icon="ArrowDown"
          :label="`Move ${name} later`"
          :disabled="index === names.length - 1"
          @click="move(index, index + 1)"
        />
        <IconButton
          :icon="Trash2"
          :label="`Remove ${name}`"
          @click="edit('Remove operator', removeOperator(scenario, index))"
        />
      </li>
    </ol>
    <AppButton v-if="names.length < MAX_OPERATORS" :icon="Plus" @click="add">
      Add a follower
    </AppButton>
    <p v-if="names.length > 2" class="small muted">
      Click a follower to edit it. At most {{ MAX_OPERATORS }} take part. The paper’s study and its
      genetic algorithm are for two.
    </p>
  </PanelCard>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  align-items: center;
}

.name {
  flex: 1;
  margin-left: 4px;
  padding: 3px 4px;
  border: 0;
  border-radius: var(--radius-control);
  background: none;
  text-align: left;
}

button.name {
  cursor: pointer;
}

button.name:hover,
button.name[aria-pressed='true'] {
  background: var(--accent-soft);
}
</style>
