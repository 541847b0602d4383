<script setup lang="ts">
import { headlines } from '../../src-core/model/analysis/headlines.ts';
import type { RunAnalysis } from '../../src-core/model/analysis/run.ts';
import FigureTile from '../ui/FigureTile.vue';
import OperatorDot from '../ui/OperatorDot.vue';

defineProps<{ analysis: RunAnalysis }>();
</script>

<template>
  <section class="headlines" aria-label="Headline figures">
    <FigureTile
      v-for="{ label, value, byOperator } in headlines(analysis)"
      :key="label"
      :label
      :value
    >
      <template v-if="byOperator.length > 0" #default>
        <span v-for="(own, operator) in byOperator" :key="operator" class="share">
          <OperatorDot :operator />
          <span class="name truncate" :title="analysis.operators[operator]">
            {{ analysis.operators[operator] }}
          </span>
          <span class="numeric">{{ own }}</span>
        </span>
      </template>
    </FigureTile>
  </section>
</template>

<style scoped>
/* Each tile is as wide as its figure needs, so that a replay's two more still fit the row. */
.headlines {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

.headlines > * {
  flex: 1 1 auto;
}

.share {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}

.name {
  flex: 1;
  width: 0;
}
</style>
