<script setup lang="ts">
import {
  ChartLine,
  Download,
  FileCode,
  FileSpreadsheet,
  FileText,
  MapPinned,
  Table,
} from '@lucide/vue';
import { computed } from 'vue';
import type { CallArgs, FileContents } from '../../src-core/api/contract/index.ts';
import { MAX_REPORTED_RUNS } from '../../src-core/api/contract/reports.ts';
import { badInput } from '../../src-core/model/errors.ts';
import { call, saveFile } from '../api/index.ts';
import { useAction } from '../ui/action.ts';
import type { MenuItem } from '../ui/menu.ts';
import MenuButton from '../ui/MenuButton.vue';
import { useToasts } from '../ui/toasts.ts';

type Request = CallArgs<'reports.export'>;
type Choice = Omit<Request, 'subject'>;

const CHOICES: (Pick<MenuItem, 'label' | 'icon'> & { choice: Choice })[] = [
  { label: 'PDF report', icon: FileText, choice: { format: 'pdf' } },
  { label: 'Web page', icon: FileCode, choice: { format: 'html' } },
  { label: 'Excel workbook', icon: FileSpreadsheet, choice: { format: 'xlsx' } },
  { label: 'CSV', icon: Table, choice: { format: 'csv' } },
  { label: 'CSV with decimal commas', icon: Table, choice: { format: 'csv', decimalComma: true } },
  { label: 'GeoJSON for GIS tools', icon: MapPinned, choice: { format: 'geojson' } },
];

/** Give either runs, of which several make a comparison, or a study or sweep. */
const props = defineProps<{
  runIds?: string[];
  baselineId?: string;
  experimentId?: string;
  disabled?: boolean;
}>();

const toasts = useToasts();

function subject(): Request['subject'] {
  const { runIds = [], baselineId, experimentId } = props;
  if (experimentId !== undefined) return { experimentId };
  if (runIds.length > MAX_REPORTED_RUNS) {
    throw badInput(`A report compares at most ${MAX_REPORTED_RUNS} runs. Select fewer.`);
  }
  return { runIds, baselineId };
}

const { run, busy } = useAction(async (write: () => Promise<FileContents>) => {
  if (await saveFile(await write())) toasts.success('The export is saved.');
});

const items = computed((): MenuItem[] => [
  ...CHOICES.filter(({ choice }) => choice.format !== 'geojson' || !props.experimentId).map(
    ({ label, icon, choice }) => ({
      label,
      icon,
      run: () => run(() => call('reports.export', { subject: subject(), ...choice })),
    }),
  ),
  {
    label: 'Search traces as CSV',
    icon: ChartLine,
    run: () => run(() => call('reports.traces', { subject: subject() })),
  },
]);
</script>

<template>
  <MenuButton label="Export" :icon="Download" :items :busy :disabled />
</template>
