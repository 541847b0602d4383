<script setup lang="ts">
import type { RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import { trustFigures, type TrustFigure } from '../../src-core/presentation/run/trust.ts';
import PanelCard from '../ui/PanelCard.vue';
import StatusBadge from '../ui/StatusBadge.vue';
import type { Tone } from '../ui/tone.ts';

const TONES: Record<TrustFigure['tone'], Tone> = {
  good: 'success',
  neutral: 'neutral',
  caution: 'warning',
  poor: 'danger',
};

defineProps<{ analysis: RunAnalysis }>();
</script>

<template>
  <PanelCard title="How far to trust it">
    <dl>
      <div v-for="{ key, label, value, detail, tone } in trustFigures(analysis)" :key>
        <dt>{{ label }}</dt>
        <dd class="value">
          <StatusBadge :tone="TONES[tone]">{{ value }}</StatusBadge>
        </dd>
        <dd class="detail small muted">{{ detail }}</dd>
      </div>
    </dl>
  </PanelCard>
</template>

<style scoped>
dl {
  display: grid;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}

dl > div {
  display: grid;
  grid-template-columns: 1fr auto;
  column-gap: var(--space-3);
}

dt {
  font-weight: 500;
}

.value {
  grid-area: 1 / 2 / span 2;
  text-align: right;
}
</style>
