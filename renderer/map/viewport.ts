import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { Point, StationLayout } from '../../src-core/presentation/charts/projection.ts';
import { fittedView, isInside, toPixels, type Size, type View } from './view.ts';

export interface Viewport {
  size: Readonly<Ref<Size>>;
  view: ComputedRef<View>;
  /** Each station's place on screen. */
  pixels: ComputedRef<Point[]>;
  /** Holds the map at a view. Without one, it follows the stations again. */
  hold(view?: View): void;
}

export function useViewport(
  element: Readonly<Ref<Element | null>>,
  layout: Readonly<Ref<StationLayout>>,
): Viewport {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = { width: contentRect.width, height: contentRect.height };
  });
  watch(element, (mounted) => mounted && observer.observe(mounted));
  onScopeDispose(() => observer.disconnect());

  const held = shallowRef<View>();
  const view = computed(() => held.value ?? fittedView(layout.value.points, size.value));
  const pixels = computed(() =>
    layout.value.points.map((point) => toPixels(view.value, size.value, point)),
  );

  // The plane is centred on the stations, so it shifts whenever one of them moves.
  watch(layout, ({ projection: after }, { projection: before }) => {
    if (!held.value) return;
    const centre = before && after?.toPlane(before.toPosition(held.value.centre));
    if (centre) held.value = { ...held.value, centre };
    if (!pixels.value.some((pixel) => isInside(pixel, size.value))) held.value = undefined;
  });

  return { size, view, pixels, hold: (next) => (held.value = next) };
}
