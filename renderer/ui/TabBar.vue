<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';
import { rovingIndex } from './roving-focus.ts';
import StatusBadge from './StatusBadge.vue';
import type { Tone } from './tone.ts';

const props = defineProps<{
  label: string;
  tabs: readonly { id: T; label: string; badge?: string | number; tone?: Tone }[];
  /** Stretches the panel over the height that is left. */
  fill?: boolean;
}>();
const current = defineModel<T>({ required: true });

const id = useId();

function navigate(event: KeyboardEvent, index: number): void {
  const next = rovingIndex(event.key, 'horizontal', index, props.tabs.length);
  if (next === undefined) return;
  event.preventDefault();
  current.value = props.tabs[next].id;
  document.getElementById(`${id}-${props.tabs[next].id}`)?.focus();
}
</script>

<template>
  <div class="stack" :class="{ fill }">
    <div class="tabs" role="tablist" :aria-label="label">
      <button
        v-for="(tab, index) in tabs"
        :id="`${id}-${tab.id}`"
        :key="tab.id"
        type="button"
        role="tab"
        :aria-selected="tab.id === current"
        :aria-controls="id"
        :tabindex="tab.id === current ? 0 : -1"
        @click="current = tab.id"
        @keydown="navigate($event, index)"
      >
        {{ tab.label }}
        <StatusBadge v-if="tab.badge !== undefined" :tone="tab.tone">{{ tab.badge }}</StatusBadge>
      </button>
    </div>
    <div :id class="stack" :class="{ fill }" role="tabpanel" :aria-labelledby="`${id}-${current}`">
      <slot />
    </div>
  </div>
</template>

<style scoped>
.fill {
  flex: 1;
  min-height: 0;
}

.tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  column-gap: var(--space-5);
  box-shadow: inset 0 -1px var(--border);
}

button {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 34px;
  padding: 0 2px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

button:hover {
  color: var(--text);
}

button[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--text);
}
</style>
