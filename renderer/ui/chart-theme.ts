import { computed, type ComputedRef } from 'vue';
import {
  DARK_THEME,
  LIGHT_THEME,
  type ChartTheme,
} from '../../src-core/presentation/charts/theme.ts';
import { useAppearance } from '../theme/appearance.ts';

export function useChartTheme(): ComputedRef<ChartTheme> {
  const appearance = useAppearance();
  return computed(() => (appearance.isDark ? DARK_THEME : LIGHT_THEME));
}
