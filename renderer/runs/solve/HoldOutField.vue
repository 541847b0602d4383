<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import AppButton from '../../ui/AppButton.vue';
import { everyFourthDay, latestDays } from './hold-out.ts';

const DAY = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: '2-digit',
  timeZone: 'UTC',
});

const props = defineProps<{ dates: string[] }>();
const heldOut = defineModel<string[]>({ required: true });

const summary = computed(() => {
  const held = heldOut.value.length;
  if (held === 0) return 'The plan sees every day. Hold some out to test it on days it never saw.';
  const seen = formatCount(props.dates.length - held, 'day');
  return `The plan is built on ${seen}. Its Step model tab can replay it on the other ${held}.`;
});
</script>

<template>
  <fieldset>
    <legend class="field-label">Days to hold out</legend>
    <div class="row presets">
      <p class="small muted spacer" aria-live="polite">{{ summary }}</p>
      <AppButton small @click="heldOut = latestDays(dates)">Latest 25%</AppButton>
      <AppButton small :disabled="dates.length < 4" @click="heldOut = everyFourthDay(dates)">
        Every fourth
      </AppButton>
      <AppButton small @click="heldOut = []">None</AppButton>
    </div>
    <div class="days">
      <label v-for="date in dates.toSorted()" :key="date" class="small">
        <input v-model="heldOut" type="checkbox" :value="date" />
        {{ DAY.format(new Date(date)) }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.presets {
  margin-bottom: var(--space-2);
}

.days {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
  max-height: 142px;
  padding: var(--space-1) var(--space-2);
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
}

label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 26px;
}
</style>
