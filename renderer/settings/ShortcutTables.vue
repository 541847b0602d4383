<script setup lang="ts">
import { KEYBOARD } from '../shell/keyboard.ts';
import { shortcutList } from '../shell/shortcuts.ts';
import PanelCard from '../ui/PanelCard.vue';

const MAIN = KEYBOARD.isMac ? '⌘' : 'Ctrl';

const EVERYWHERE = { title: 'Commands', shortcuts: shortcutList(KEYBOARD) };
const IN_GRIDS = {
  title: 'In a grid',
  shortcuts: [
    { label: 'Edit the cell', keys: ['Enter'] },
    { label: 'Clear the cell, or delete the selected rows', keys: ['Delete'] },
    { label: 'Select the row', keys: ['Space'] },
    { label: 'Copy the cell, or the selected rows', keys: [MAIN, 'C'] },
    { label: 'Paste from a spreadsheet', keys: [MAIN, 'V'] },
    { label: 'Leave the grid', keys: ['Tab'] },
  ],
};
const ON_MAPS = {
  title: 'On the station map',
  shortcuts: [
    { label: 'Select the next station in a direction', keys: ['Arrows'] },
    { label: 'Move the selected station', keys: ['Shift', 'Arrows'] },
    { label: 'Pan', keys: [MAIN, 'Arrows'] },
    { label: 'Zoom in, zoom out, show all', keys: ['+', '−', '0'] },
    { label: 'Add a station at the centre', keys: ['A'] },
    { label: 'Delete the selected stations', keys: ['Delete'] },
  ],
};
</script>

<template>
  <div class="columns">
    <div v-for="(groups, side) in [[EVERYWHERE], [IN_GRIDS, ON_MAPS]]" :key="side" class="stack">
      <PanelCard v-for="{ title, shortcuts } in groups" :key="title" :title flush>
        <table class="data-table" :aria-label="title">
          <tbody>
            <tr v-for="{ label, keys } in shortcuts" :key="label">
              <th scope="row">{{ label }}</th>
              <td class="numeric">
                <kbd v-for="key in keys" :key>{{ key }}</kbd>
              </td>
            </tr>
          </tbody>
        </table>
      </PanelCard>
    </div>
  </div>
</template>

<style scoped>
.data-table th {
  font-weight: 400;
}

kbd {
  margin-left: var(--space-1);
}
</style>
