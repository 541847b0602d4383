<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { resolveStudy } from '../../src-core/model/study/spec.ts';
import { describeStudy } from '../../src-core/presentation/study/sentences.ts';
import ExperimentList from '../experiments/ExperimentList.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
</script>

<template>
  <PageFrame
    title="Studies"
    subtitle="One operator against two, with and without travellers’ choice"
  >
    <ExperimentList kind="study" :describe="({ spec }) => describeStudy(resolveStudy(spec))">
      <template #empty>
        <EmptyState
          :icon="FlaskConical"
          title="No studies yet"
          text="A study shows what a second operator does to profit, fleet and service. Open a scenario with two operators, and press Study."
        >
          <AppButton variant="primary" to="/">Choose a scenario</AppButton>
        </EmptyState>
      </template>
    </ExperimentList>
  </PageFrame>
</template>
