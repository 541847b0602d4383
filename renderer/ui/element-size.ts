import { onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import type { Size } from '../../src-core/presentation/charts/map-camera.ts';

/** In pixels, and zero until the element is laid out. */
export function useElementSize(element: Readonly<Ref<Element | null>>): Ref<Size> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = { width: contentRect.width, height: contentRect.height };
  });
  watch(element, (mounted) => mounted && observer.observe(mounted));
  onScopeDispose(() => observer.disconnect());
  return size;
}
