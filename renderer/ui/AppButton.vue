<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { RouterLink, type RouteLocationRaw } from 'vue-router';

const props = defineProps<{
  variant?: 'primary' | 'quiet' | 'danger';
  icon?: Component;
  small?: boolean;
  busy?: boolean;
  disabled?: boolean;
  type?: 'button' | 'submit';
  /** Makes the button a link. */
  to?: RouteLocationRaw;
}>();

const isLink = computed(() => props.to !== undefined && !props.disabled);
const attributes = computed(() =>
  isLink.value
    ? { to: props.to }
    : { type: props.type ?? 'button', disabled: props.disabled || props.busy },
);
</script>

<template>
  <component
    :is="isLink ? RouterLink : 'button'"
    v-bind="attributes"
    class="button"
    :class="[variant, { compact: small }]"
  >
    <LoaderCircle v-if="busy" class="spinning" :size="15" aria-hidden="true" />
    <component :is="icon" v-else-if="icon" :size="15" aria-hidden="true" />
    <slot />
  </component>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 11px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-control);
  background: var(--surface);
  color: var(--text);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
  cursor: pointer;
}

.button:hover:not(:disabled) {
  background: var(--surface-hover);
}

.button:disabled {
  opacity: 0.5;
  cursor: not-allowed;
}

.compact {
  height: 26px;
  padding: 0 var(--space-2);
  font-size: var(--text-small);
}

.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}

.primary:hover:not(:disabled) {
  background: var(--accent-hover);
}

.quiet {
  border-color: transparent;
  background: none;
  color: var(--text-muted);
}

.danger {
  border-color: var(--danger);
  color: var(--danger);
}

.spinning {
  animation: spin 1s linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
