<script setup lang="ts">
import { X } from '@lucide/vue';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { KIND_LABELS } from '../../src-core/model/import/columns.ts';
import type { FileInspection } from '../../src-core/model/import/inspection.ts';
import { useAction } from '../ui/action.ts';
import IconButton from '../ui/IconButton.vue';
import PanelCard from '../ui/PanelCard.vue';
import { useImportDraft } from './draft.ts';
import OptionField from './OptionField.vue';

defineProps<{ inspections: Map<string, FileInspection> }>();

const draft = useImportDraft();
const remove = useAction((id: string) => draft.remove(id));

function describeSize(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} kB` : `${formatFigure(kilobytes / 1024, 'count')} MB`;
}

function describeContents({ tables }: FileInspection): string {
  const kinds = tables.map(({ layout }) => (layout ? KIND_LABELS[layout.kind] : 'Not recognised'));
  return [...new Set(kinds)].join(', ') || 'Cannot be read';
}
</script>

<template>
  <div class="stack">
    <PanelCard title="Files">
      <ul class="stack">
        <li v-for="{ id, name, size } in draft.files" :key="id">
          <div>
            <p class="truncate" :title="name">{{ name }}</p>
            <p class="small muted">
              {{ describeSize(size) }}
              <template v-if="inspections.has(id)">
                · {{ describeContents(inspections.get(id)!) }}</template
              >
            </p>
          </div>
          <IconButton :icon="X" :label="`Remove ${name}`" @click="remove.run(id)" />
        </li>
      </ul>
    </PanelCard>
    <PanelCard title="Text files" note="Change these if the rows look wrong.">
      <OptionField option="separator" />
      <OptionField option="encoding" />
    </PanelCard>
  </div>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--space-2);
}
</style>
