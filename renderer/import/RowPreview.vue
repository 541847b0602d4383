<script setup lang="ts">
import { computed } from 'vue';
import {
  columnTitle,
  ROLE_LABELS,
  ROLES_BY_KIND,
  type Columns,
  type Layout,
  type Role,
} from '../../src-core/model/import/columns.ts';
import type { TablePreview } from '../../src-core/model/import/inspection.ts';
import SelectField from '../ui/SelectField.vue';

const { table, layout } = defineProps<{ table: TablePreview; layout?: Layout }>();
const emit = defineEmits<{ choose: [columns: Columns] }>();

/** Round trips name their station once, for both ends. */
const BOTH_ENDS: { label: string; roles: Role[] }[] = [
  { label: 'Id of both ends', roles: ['fromId', 'toId'] },
  { label: 'Name of both ends', roles: ['fromName', 'toName'] },
];

const roles = computed(() => (layout ? ROLES_BY_KIND[layout.kind] : []));
const uses = computed(() => [
  { label: 'Not used', roles: [] },
  ...roles.value.map((role) => ({ label: ROLE_LABELS[role], roles: [role] })),
  ...(layout?.kind === 'orders' ? BOTH_ENDS : []),
]);
const choices = computed(() =>
  uses.value.map(({ label, roles }) => ({ value: roles.join(), label })),
);

/** The whole layout at a glance, where the table is wider than the window. */
const assigned = computed(() =>
  roles.value.flatMap((role) => {
    const column = layout?.columns[role];
    return column === undefined ? [] : [{ role, title: columnTitle(table.header, column) }];
  }),
);

function roleOf(column: number): Role | undefined {
  return roles.value.find((role) => layout?.columns[role] === column);
}

function useOf(column: number): string | undefined {
  return uses.value
    .findLast((use) => use.roles.every((role) => layout?.columns[role] === column))
    ?.roles.join();
}

/** A role has one column and a column one use, so whatever had either lets go. */
function choose(column: number, value: string | undefined): void {
  const taken: Role[] = uses.value.find((use) => use.roles.join() === value)?.roles ?? [];
  const others = Object.entries(layout?.columns ?? {}).filter(
    ([role, at]) => !taken.includes(role as Role) && at !== column,
  );
  emit('choose', Object.fromEntries([...others, ...taken.map((role) => [role, column])]));
}
</script>

<template>
  <dl v-if="assigned.length > 0" class="row small">
    <div v-for="{ role, title } in assigned" :key="role">
      <dt class="muted">{{ ROLE_LABELS[role] }}</dt>
      <dd class="truncate">{{ title }}</dd>
    </div>
  </dl>
  <div class="scroller" tabindex="0">
    <table class="data-table" :aria-label="`First rows of ${table.name}`">
      <thead>
        <tr>
          <th class="numeric">Line</th>
          <th v-for="(_, column) in table.header" :key="column" :class="{ used: roleOf(column) }">
            <div class="title truncate" :title="table.header[column]">
              {{ columnTitle(table.header, column) }}
            </div>
            <SelectField
              hide-label
              :label="`Role of ${columnTitle(table.header, column)}`"
              :model-value="useOf(column)"
              :options="choices"
              :disabled="!layout"
              @update:model-value="choose(column, $event)"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, index) in table.rows" :key="index">
          <td class="numeric muted">{{ line }}</td>
          <td v-for="(cell, column) in cells" :key="column" :class="{ muted: !roleOf(column) }">
            <div class="cell truncate" :title="cell">{{ cell }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
dl {
  gap: var(--space-1);
  margin: 0;
}

dl > div {
  display: flex;
  gap: 6px;
  padding: 2px var(--space-2);
  border-radius: var(--radius-control);
  background: var(--surface-sunken);
}

dd {
  max-width: 200px;
  margin: 0;
}

.scroller {
  overflow-x: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-control);
}

th {
  padding-block: var(--space-2);
  vertical-align: top;
}

th.used {
  background: var(--accent-soft);
  color: var(--text);
}

.title {
  min-width: 164px;
  margin-bottom: var(--space-1);
}

.title,
.cell {
  max-width: 240px;
}
</style>
