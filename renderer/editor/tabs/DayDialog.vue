<script setup lang="ts">
import { computed, ref } from 'vue';
import { stepClock } from '../../../src-core/model/clock.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { TOLERANCE } from '../../../src-core/model/numbers.ts';
import { TIME_FIELDS, MAX_STEPS } from '../../../src-core/model/fields.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import NumberField from '../../ui/NumberField.vue';
import TextField from '../../ui/TextField.vue';
import { tidyNumber } from '../../ui/typed-number.ts';
import { changeDay, dayMinutes, tripsOutside } from '../edits/day.ts';
import { useSession } from '../session/provide.ts';
import { dayHours } from '../sheets/step-times.ts';

const emit = defineEmits<{ close: [] }>();

const { scenario, edit } = useSession();
const start = ref(stepClock(scenario.value.time, 0));
const hours = ref(tidyNumber(dayMinutes(scenario.value.time) / 60));
const stepMinutes = ref(scenario.value.time.stepMinutes);

const steps = computed(() =>
  Math.max(1, Math.ceil((hours.value * 60) / stepMinutes.value - TOLERANCE)),
);
const tooManySteps = computed(() =>
  steps.value > MAX_STEPS ? `A day can have at most ${formatCount(MAX_STEPS, 'step')}.` : undefined,
);
const time = computed(() => {
  if (!start.value || tooManySteps.value) return undefined;
  return { start: start.value, stepMinutes: stepMinutes.value, steps: steps.value };
});
const lost = computed(() => (time.value ? tripsOutside(scenario.value, time.value) : 0));

function submit(): void {
  if (!time.value) return;
  edit('Change operating day', changeDay(scenario.value, time.value));
  emit('close');
}
</script>

<template>
  <AppDialog open title="Operating day" :width="520" @update:open="emit('close')" @submit="submit">
    <div class="times">
      <TextField
        v-model="start"
        type="time"
        label="Starts at"
        :error="start ? undefined : 'Enter a time.'"
      />
      <NumberField v-model="hours" label="Lasts" unit="hours" :above="0" />
      <NumberField
        v-model="stepMinutes"
        :label="TIME_FIELDS.stepMinutes.label"
        :unit="TIME_FIELDS.stepMinutes.unit"
        v-bind="TIME_FIELDS.stepMinutes.range"
        :error="tooManySteps"
      />
    </div>
    <p class="muted">
      Trips, observed days and speeds keep their time of day. Trips are spread evenly over shorter
      steps, and those outside the new hours are removed.
    </p>
    <NoticeBox
      v-if="time"
      :tone="lost > TOLERANCE ? 'warning' : 'info'"
      :title="`${dayHours(time)} in ${formatCount(steps, 'step')}`"
    >
      <template v-if="lost > TOLERANCE"
        >This removes {{ formatCount(lost, 'trip') }} a day.</template
      >
      <template v-else>All the demand is kept.</template>
    </NoticeBox>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!time">Change</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.times {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}
</style>
