<script setup lang="ts">
import { headlines } from '../../src-core/presentation/run/headlines.ts';
import type { RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import FigureTile from '../ui/FigureTile.vue';
import OperatorDot from '../ui/OperatorDot.vue';

const { analysis } = defineProps<{ analysis: RunAnalysis }>();
const tiles = headlines(analysis);
</script>

<template>
  <section v-if="tiles.length > 0" class="headlines" aria-label="Headline figures">
    <FigureTile
      v-for="({ label, value, note, byOperator }, position) in tiles"
      :key="label"
      :label
      :value
    >
      <template v-if="note || byOperator.length > 0" #default>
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
        {{ note }}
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
