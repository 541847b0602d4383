<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Point } from '../../../src-core/presentation/charts/projection.ts';
import { namedLines, type Streets } from '../../../src-core/presentation/charts/street-shapes.ts';
import { matchesSearch } from '../plain-words.ts';
import TextField from '../TextField.vue';

const MOST_MATCHES = 8;

const { streets } = defineProps<{ streets: Streets }>();
const emit = defineEmits<{ found: [lines: Point[][]] }>();

const search = ref('');
const chosen = ref('');

const lines = computed(() => namedLines(streets));
const isSearching = computed(() => search.value.trim() !== '' && search.value !== chosen.value);
const matches = computed(() =>
  [...lines.value.keys()]
    .filter((name) => matchesSearch(search.value, [name]))
    .sort((one, other) => one.length - other.length || one.localeCompare(other))
    .slice(0, MOST_MATCHES),
);

function choose(name: string | undefined): void {
  if (name === undefined) return;
  search.value = chosen.value = name;
  emit('found', lines.value.get(name) ?? []);
}

watch(search, (text) => {
  if (text !== '') return;
  chosen.value = '';
  emit('found', []);
});
</script>

<template>
  <div class="search">
    <TextField
      v-model="search"
      type="search"
      label="Find a street or place"
      placeholder="Find a street or place"
      hide-label
      @keydown.enter.prevent="search && choose(matches[0])"
    />
    <ul v-if="isSearching" class="small">
      <li v-for="name in matches" :key="name">
        <button type="button" class="truncate" @click="choose(name)">{{ name }}</button>
      </li>
      <li v-if="matches.length === 0" class="none muted">Nothing on the map has this name.</li>
    </ul>
  </div>
</template>

<style scoped>
.search {
  width: 184px;
}

ul {
  margin: var(--space-1) 0 0;
  padding: var(--space-1);
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
  background: var(--surface);
  list-style: none;
}

button,
.none {
  display: block;
  width: 100%;
  padding: var(--space-1) var(--space-2);
  border: 0;
  background: none;
  text-align: left;
}

button {
  color: inherit;
  font: inherit;
  cursor: pointer;
}

button:hover {
  background: var(--surface-sunken);
}
</style>
