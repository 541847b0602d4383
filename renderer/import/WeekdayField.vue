<script setup lang="ts">
import { computed } from 'vue';
import {
  chosenWeekdays,
  WEEKDAY_NAMES,
  weekdayChoice,
} from '../../src-core/model/import/weekdays.ts';
import CheckField from '../ui/CheckField.vue';

defineProps<{ label: string }>();
const choice = defineModel<string>({ default: 'all' });

const days = computed(() => chosenWeekdays(choice.value));

function set(day: number, isChosen: boolean): void {
  const others = days.value.filter((other) => other !== day);
  choice.value = weekdayChoice(isChosen ? [...others, day] : others);
}
</script>

<template>
  <div class="days" role="group" :aria-label="label">
    <CheckField
      v-for="(name, day) in WEEKDAY_NAMES"
      :key="name"
      :label="name.slice(0, 3)"
      :model-value="days.includes(day)"
      :disabled="days.length === 1 && days[0] === day"
      @update:model-value="set(day, $event === true)"
    />
  </div>
</template>

<style scoped>
.days {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-1);
}
</style>
