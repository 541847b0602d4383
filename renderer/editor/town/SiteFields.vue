<script setup lang="ts">
import { computed } from 'vue';
import type { Site } from '../../../src-core/model/geography.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import CheckField from '../../ui/CheckField.vue';
import NumberField from '../../ui/NumberField.vue';

const { sites } = defineProps<{ sites: Site[] }>();
const carsharing = defineModel<boolean>('carsharing', { required: true });
const carParks = defineModel<number>('carParks', { required: true });

const byKind = computed(() => Object.groupBy(sites, ({ kind }) => kind));
</script>

<template>
  <CheckField
    v-if="byKind.carsharing"
    v-model="carsharing"
    :label="`Take the map's ${formatCount(byKind.carsharing.length, 'carsharing station')}`"
  />
  <NumberField
    v-if="byKind.parking"
    v-model="carParks"
    label="Car parks to take"
    :hint="`The map has ${byKind.parking.length}. The largest go first, at least 300 m apart.`"
    whole
    :min="0"
    :max="byKind.parking.length"
  />
  <p v-if="sites.length === 0" class="muted">The map has no carsharing stations or car parks.</p>
</template>
