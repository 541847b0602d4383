import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { call } from '../api/index.ts';

const SETTING = 'appearance.theme';
const CHOICES = ['system', 'light', 'dark'] as const;

export type ThemeChoice = (typeof CHOICES)[number];

/** Light or dark. Kept in the library, since a browser's storage does not outlive its port. */
export const useAppearance = defineStore('appearance', () => {
  const system = window.matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(system.matches);
  system.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

  const choice = ref<ThemeChoice>('system');
  const isDark = computed(() =>
    choice.value === 'system' ? systemIsDark.value : choice.value === 'dark',
  );
  watchEffect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });

  async function load(): Promise<void> {
    const stored = await call('settings.get', { key: SETTING });
    choice.value = CHOICES.find((known) => known === stored) ?? 'system';
  }

  async function choose(next: ThemeChoice): Promise<void> {
    choice.value = next;
    await call('settings.set', { key: SETTING, value: next });
  }

  return { choice, isDark, load, choose };
});
