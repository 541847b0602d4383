<script setup lang="ts">
import {
  Columns3,
  FileInput,
  FlaskConical,
  LibraryBig,
  ListChecks,
  Settings,
  SlidersHorizontal,
} from '@lucide/vue';
import { RouterLink, useRoute } from 'vue-router';
import QueueIndicator from '../runs/QueueIndicator.vue';
import logo from './logo.svg';

const SECTIONS = [
  { to: '/', label: 'Library', icon: LibraryBig },
  { to: '/import', label: 'Import', icon: FileInput },
  { to: '/runs', label: 'Runs', icon: ListChecks },
  { to: '/compare', label: 'Compare', icon: Columns3 },
  { to: '/studies', label: 'Studies', icon: FlaskConical },
  { to: '/sweeps', label: 'Sweeps', icon: SlidersHorizontal },
  { to: '/settings', label: 'Settings', icon: Settings },
];

const route = useRoute();

function isCurrent(to: string): boolean {
  const [, section] = route.path.split('/');
  return to === (section === 'scenarios' ? '/' : `/${section}`);
}

function skipToContent(): void {
  document.getElementById('content')?.focus();
}
</script>

<template>
  <nav aria-label="Sections">
    <button type="button" class="skip" @click="skipToContent">Skip to content</button>
    <p class="brand"><img :src="logo" alt="" width="22" height="22" />Carshare Planner</p>
    <RouterLink
      v-for="{ to, label, icon } in SECTIONS"
      :key="to"
      :to
      :aria-current="isCurrent(to) ? 'page' : undefined"
    >
      <component :is="icon" :size="16" aria-hidden="true" />
      <span class="spacer">{{ label }}</span>
      <QueueIndicator v-if="to === '/runs'" />
    </RouterLink>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 0 var(--space-2) var(--space-3);
  border-right: 1px solid var(--border);
  background: var(--surface);
}

.brand {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: 60px;
  padding-left: 7px;
  font-weight: 600;
  white-space: nowrap;
}

a {
  display: flex;
  align-items: center;
  gap: 10px;
  height: 32px;
  padding: 0 10px;
  border-radius: var(--radius-control);
  color: var(--text-muted);
  font-weight: 500;
  text-decoration: none;
}

a:last-child {
  margin-top: auto;
}

a:hover {
  background: var(--surface-hover);
  color: var(--text);
}

a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}

.skip {
  position: absolute;
  top: 14px;
  width: 160px;
  height: 32px;
  border: 0;
  border-radius: var(--radius-control);
  background: var(--surface);
}

.skip:not(:focus) {
  clip-path: inset(50%);
}
</style>
