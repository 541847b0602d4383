<script setup lang="ts">
import { ChevronDown, Ellipsis } from '@lucide/vue';
import { nextTick, ref, useTemplateRef, type Component } from 'vue';
import AppButton from './AppButton.vue';
import IconButton from './IconButton.vue';
import type { MenuItem } from './menu.ts';
import { rovingIndex } from './roving-focus.ts';
import { useToasts } from './toasts.ts';

const GAP = 4;

defineProps<{
  label: string;
  items: MenuItem[];
  icon?: Component;
  iconOnly?: boolean;
  variant?: 'primary' | 'quiet';
  small?: boolean;
  busy?: boolean;
  disabled?: boolean;
}>();

const toasts = useToasts();
const root = useTemplateRef('root');
const menu = useTemplateRef('menu');
const isOpen = ref(false);

function entries(): HTMLElement[] {
  return [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
}

/** Under the button where there is room, and else above it. */
function place(list: HTMLElement, anchor: DOMRect): void {
  const fitsBelow = anchor.bottom + GAP + list.offsetHeight <= window.innerHeight;
  const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - list.offsetHeight;
  list.style.top = `${Math.max(GAP, top)}px`;
  list.style.left = `${Math.max(GAP, anchor.right - list.offsetWidth)}px`;
}

async function open(): Promise<void> {
  isOpen.value = true;
  await nextTick();
  if (!menu.value || !root.value) return;
  menu.value.showPopover();
  place(menu.value, root.value.getBoundingClientRect());
  entries()[0]?.focus();
}

function close(): void {
  root.value?.querySelector('button')?.focus();
  isOpen.value = false;
}

function closeIfLeft(event: FocusEvent): void {
  if (!root.value?.contains(event.relatedTarget as Node | null)) isOpen.value = false;
}

function navigate(event: KeyboardEvent): void {
  const all = entries();
  const current = all.indexOf(event.target as HTMLElement);
  const next = rovingIndex(event.key, 'vertical', current, all.length);
  if (event.key === 'Escape' || event.key === 'Tab') close();
  else if (next !== undefined) all[next].focus();
  else return;
  event.preventDefault();
}

async function choose(item: MenuItem): Promise<void> {
  close();
  try {
    await item.run();
  } catch (error) {
    toasts.failure(error);
  }
}
</script>

<template>
  <div ref="root" class="menu-button" @focusout="closeIfLeft">
    <IconButton
      v-if="iconOnly"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      :icon="icon ?? Ellipsis"
      :label
      :disabled
      @click="isOpen ? close() : open()"
    />
    <AppButton
      v-else
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      v-bind="{ icon, variant, small, busy, disabled }"
      @click="isOpen ? close() : open()"
    >
      {{ label }}
      <ChevronDown :size="14" aria-hidden="true" />
    </AppButton>
    <div
      v-if="isOpen"
      ref="menu"
      class="menu"
      popover="manual"
      role="menu"
      tabindex="-1"
      :aria-label="label"
      @keydown="navigate"
    >
      <button
        v-for="item in items"
        :key="item.label"
        type="button"
        role="menuitem"
        tabindex="-1"
        :class="{ danger: item.danger }"
        :disabled="item.disabled"
        @click="choose(item)"
      >
        <component :is="item.icon" v-if="item.icon" :size="15" aria-hidden="true" />
        {{ item.label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.menu-button {
  display: inline-flex;
}

.menu {
  inset: auto;
  min-width: 170px;
  max-height: calc(100vh - 8px);
  margin: 0;
  padding: var(--space-1);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}

.menu button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: 4px;
  outline-offset: -2px;
  background: none;
  white-space: nowrap;
  cursor: pointer;
}

.menu button:is(:hover, :focus-visible):enabled {
  background: var(--surface-hover);
}

.menu button:disabled {
  opacity: 0.5;
  cursor: not-allowed;
}

.menu .danger {
  color: var(--danger);
}
</style>
