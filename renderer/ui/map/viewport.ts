import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import {
  fittedCamera,
  isInside,
  toPixels,
  type Camera,
  type Size,
} from '../../../src-core/presentation/charts/map-camera.ts';
import type { Point, StationLayout } from '../../../src-core/presentation/charts/projection.ts';
import { useElementSize } from '../element-size.ts';

const REST_MS = 150;

export interface Viewport {
  size: Readonly<Ref<Size>>;
  camera: ComputedRef<Camera>;
  /** Each station's true place on screen. */
  pixels: ComputedRef<Point[]>;
  /** Holds the map at a camera. Without one, it follows the stations again. */
  hold(camera?: Camera): void;
}

function isSamePlace(one: Point[], other: Point[]): boolean {
  const isSame = ({ x, y }: Point, at: number): boolean => x === other[at].x && y === other[at].y;
  return one.length === other.length && one.every(isSame);
}

export function useViewport(
  element: Readonly<Ref<Element | null>>,
  layout: Readonly<Ref<StationLayout>>,
): Viewport {
  const size = useElementSize(element);

  const held = shallowRef<Camera>();
  const camera = computed(() => held.value ?? fittedCamera(layout.value.points, size.value));
  const pixels = computed(() =>
    layout.value.points.map((point) => toPixels(camera.value, size.value, point)),
  );

  // Without streets the plane is centred on the stations, so it shifts whenever one of them moves.
  watch(layout, (after, before) => {
    if (!held.value || isSamePlace(after.points, before.points)) return;
    const position = before.projection?.toPosition(held.value.centre);
    const centre = position && after.projection?.toPlane(position);
    if (centre) held.value = { ...held.value, centre };
    if (!pixels.value.some((pixel) => isInside(pixel, size.value))) held.value = undefined;
  });

  return { size, camera, pixels, hold: (next) => (held.value = next) };
}

/** The camera as it was when it last stood still. */
export function useRestingCamera(camera: Readonly<Ref<Camera>>): Readonly<Ref<Camera>> {
  const rested = shallowRef(camera.value);
  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(
    () => JSON.stringify(camera.value),
    () => {
      clearTimeout(timer);
      timer = setTimeout(() => (rested.value = camera.value), REST_MS);
    },
  );
  onScopeDispose(() => clearTimeout(timer));
  return rested;
}

/** How to move and scale a picture drawn for one camera, so that it suits another. */
export function slideBetween(drawn: Camera, wanted: Camera): Point & { scale: number } {
  const shift = toPixels(wanted, { width: 0, height: 0 }, drawn.centre);
  return { ...shift, scale: wanted.pixelsPerKm / drawn.pixelsPerKm };
}
