<script setup lang="ts">
import CheckField from '../ui/CheckField.vue';
import TextField from '../ui/TextField.vue';

const search = defineModel<string>('search', { required: true });
const withExperiments = defineModel<boolean>('withExperiments', { required: true });
</script>

<template>
  <div class="row">
    <TextField
      v-model="search"
      class="search"
      type="search"
      label="Search runs"
      hide-label
      placeholder="Search runs"
    />
    <CheckField v-model="withExperiments" label="Include studies and sweeps" />
  </div>
</template>

<style scoped>
.search {
  width: 220px;
  margin-right: var(--space-1);
}
</style>
