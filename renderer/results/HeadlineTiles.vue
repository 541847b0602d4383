<script setup lang="ts">
import { headlines } from '../../src-core/presentation/run/headlines.ts';
import type { RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import FigureTile from '../ui/FigureTile.vue';
import OperatorDot from '../ui/OperatorDot.vue';

defineProps<{ analysis: RunAnalysis }>();
</script>

<template>
  <section class="headlines" :class="{ replayed: analysis.replay }" aria-label="Headline figures">
    <FigureTile
      v-for="({ label, value, byOperator }, position) in headlines(analysis)"
      :key="label"
      :label
      :value
    >
      <template v-if="byOperator.length > 0" #default>
        <span
          v-for="(own, operator) in byOperator"
          :key="operator"
          class="share"
          :title="analysis.operators[operator]"
        >
          <OperatorDot :operator />
          <!-- The first tile is the key to the colours of all. -->
          <span :class="position === 0 ? 'name truncate' : 'visually-hidden'">
            {{ analysis.operators[operator] }}
          </span>
          <span class="numeric">{{ own }}</span>
        </span>
      </template>
    </FigureTile>
  </section>
</template>

<style scoped>
.headlines {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

.headlines > * {
  flex: 1 1 auto;
}

/* A replay adds two tiles to the row. */
.replayed {
  --text-figure: 19px;
}

.share {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}

.name {
  flex: 1;
  width: 5em;
}
</style>
