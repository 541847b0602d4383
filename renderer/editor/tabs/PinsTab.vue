<script setup lang="ts">
import { PinOff } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { clearPins } from '../edits/operators.ts';
import SheetPanel from '../grid/SheetPanel.vue';
import { useSession } from '../session/provide.ts';
import { useAnnouncedEdit } from '../session/announced-edit.ts';
import { pinSheet } from '../sheets/pin-sheet.ts';
import SideBySide from './SideBySide.vue';

const { scenario } = useSession();
const editAndTell = useAnnouncedEdit();

const sheet = computed(() => pinSheet(scenario.value));
const hasPins = computed(() => scenario.value.operators.some(({ pins }) => pins?.length));
</script>

<template>
  <SideBySide>
    <template #side>
      <PanelCard title="Start from what exists">
        <p>
          A pin fixes an operator's spaces at a station, its cars there in the morning, or both.
          Empty cells are left to the solver, and 0 keeps the operator out.
        </p>
        <p class="muted">
          Pin every station to price today's network. Pin only the leader's to plan an entry against
          an incumbent.
        </p>
        <p class="muted">Limits on the whole fleet and the budget are under Operators.</p>
      </PanelCard>
    </template>
    <SheetPanel
      searchable
      :sheet
      caption="Pinned spaces and cars"
      hint="Double-click a cell to edit it."
    >
      <template #actions>
        <AppButton
          :icon="PinOff"
          :disabled="!hasPins"
          @click="editAndTell('Clear pins', 'Cleared.', clearPins)"
        >
          Clear all
        </AppButton>
      </template>
    </SheetPanel>
  </SideBySide>
</template>
