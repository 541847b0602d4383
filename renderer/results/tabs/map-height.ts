import { ref, type Ref } from 'vue';
import { clamp } from '../../../src-core/model/numbers.ts';
import { useWindowEvent } from '../../ui/window-event.ts';

/** The page's header, the headline figures, the tabs and the map's own heading. */
const HEIGHT_ABOVE = 290;

/** A map's height in pixels, so that it fills a tall window. */
export function useMapHeight(): Ref<number> {
  const measure = (): number => clamp(window.innerHeight - HEIGHT_ABOVE, 420, 900);
  const height = ref(measure());
  useWindowEvent('resize', () => (height.value = measure()));
  return height;
}
