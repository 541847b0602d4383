<script setup lang="ts">
import { CalendarDays, Play, RotateCw } from '@lucide/vue';
import { computed, reactive, watch } from 'vue';
import { formatCount } from '../../src-core/presentation/format.ts';
import { MAX_SEED } from '../../src-core/model/options.ts';
import {
  DEFAULT_RANDOM_DAYS,
  heldOutDates,
  MAX_RANDOM_DAYS,
} from '../../src-core/model/replay/replay.ts';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import ErrorNotice from '../ui/ErrorNotice.vue';
import LoadingState from '../ui/LoadingState.vue';
import NumberField from '../ui/NumberField.vue';
import PanelCard from '../ui/PanelCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import ReplayFindings from './ReplayFindings.vue';
import { useReplay } from './use-replay.ts';

const props = defineProps<{ runId: string }>();

const { run, replayed, error, progress, start, cancel } = useReplay(() => props.runId);
const request = reactive({ seed: 1, randomDays: DEFAULT_RANDOM_DAYS });

watch(replayed, (stored) => {
  if (!stored) return;
  request.seed = stored.replay.seed;
  if (stored.replay.source === 'random') request.randomDays = stored.replay.days.length;
});

const observedDays = computed(() => run.value?.scenario.history?.length ?? 0);

const invitation = computed(() => {
  if (observedDays.value === 0) {
    return (
      'No day is quite like the one planned for. This scenario has no observed days, so the ' +
      'plan’s spaces and cars are run on random days drawn from its demand.'
    );
  }
  const days = formatCount(observedDays.value, 'observed day');
  const { scenario, result } = run.value ?? {};
  const heldOut = scenario && result ? heldOutDates(scenario, result).length : 0;
  const trial =
    heldOut > 0 ? ` On the ${heldOut} held out, it is compared with the mean-day plan.` : '';
  return `Run the plan’s spaces and cars on the scenario’s ${days}, and see what they earn.${trial}`;
});
</script>

<template>
  <div class="stack">
    <ErrorNotice :error />
    <PanelCard v-if="progress">
      <div class="row">
        <p class="spacer" role="status">{{ progress.phase }}…</p>
        <AppButton small @click="cancel">Cancel</AppButton>
      </div>
      <ProgressBar label="Progress of the replay" :value="progress.share" />
    </PanelCard>
    <PanelCard v-else-if="run && !replayed">
      <EmptyState :icon="CalendarDays" title="What does this plan really earn?" :text="invitation">
        <AppButton variant="primary" :icon="Play" @click="start(request)"
          >Replay the plan</AppButton
        >
      </EmptyState>
    </PanelCard>
    <LoadingState v-else-if="!run && !error" />
    <ReplayFindings v-if="replayed" :run="replayed">
      <form class="row" @submit.prevent="start(request)">
        <NumberField
          v-if="observedDays === 0"
          v-model="request.randomDays"
          class="narrow"
          label="Days"
          inline
          whole
          :min="1"
          :max="MAX_RANDOM_DAYS"
        />
        <NumberField
          v-model="request.seed"
          class="narrow"
          label="Seed"
          inline
          whole
          :min="0"
          :max="MAX_SEED"
        />
        <AppButton type="submit" :icon="RotateCw" :disabled="progress !== undefined">
          Replay again
        </AppButton>
      </form>
    </ReplayFindings>
  </div>
</template>

<style scoped>
.narrow {
  width: 120px;
}
</style>
