<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { describeSweep } from '../../src-core/presentation/sweep/labels.ts';
import { sweepSpecSchema } from '../../src-core/model/sweep/spec.ts';
import ExperimentList from '../experiments/ExperimentList.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
</script>

<template>
  <PageFrame
    title="Sweeps"
    subtitle="What if a price, a cost, a limit or the demand were different?"
  >
    <ExperimentList
      kind="sweep"
      :describe="({ spec }) => describeSweep(sweepSpecSchema.parse(spec))"
    >
      <template #empty>
        <EmptyState
          :icon="SlidersHorizontal"
          title="No sweeps yet"
          text="A sweep solves a scenario over a range of one or two of its values. Open a scenario, and press Sweep."
        >
          <AppButton variant="primary" to="/">Choose a scenario</AppButton>
        </EmptyState>
      </template>
    </ExperimentList>
  </PageFrame>
</template>
