import { shallowRef, type Ref } from 'vue';
import {
  nextInDirection,
  panned,
  toPlane,
  zoomed,
  type Camera,
} from '../../../src-core/presentation/charts/map-camera.ts';
import type { MapState } from '../../../src-core/presentation/charts/map.ts';
import type { Point } from '../../../src-core/presentation/charts/projection.ts';
import type { Viewport } from './viewport.ts';

export const ZOOM_STEP = 1.5;
const WHEEL_ZOOM = 1.002;
const DRAG_THRESHOLD = 4;
const NUDGE_PIXELS = 8;
const PAN_PIXELS = 60;

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** What pointer and keys can ask of a map that is being edited. Points lie on the plane. */
export interface MapEditing {
  current(): number | undefined;
  canMove(): boolean;
  select(station: number, extend: boolean): void;
  clickGround(at: Point): void;
  move(station: number, to: Point): void;
  add(at: Point): void;
  remove(): void;
}

export interface Gestures {
  dragged: Readonly<Ref<MapState['dragged']>>;
  listeners: Record<string, (event: never) => void>;
}

function pixelOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function stationOf(event: Event): number | undefined {
  const index = (event.target as Element).closest<SVGElement>('[data-station]')?.dataset.station;
  return index === undefined ? undefined : Number(index);
}

function shifted(point: Point, way: Point, distance = 1): Point {
  return { x: point.x + way.x * distance, y: point.y + way.y * distance };
}

/** Holds the camera too, so that the map does not refit under an edit there. */
function settleOn({ camera, size, hold }: Viewport, pixel: Point): Point {
  hold(camera.value);
  return toPlane(camera.value, size.value, pixel);
}

function createKeyHandler(
  viewport: Viewport,
  editing?: MapEditing,
): (event: KeyboardEvent) => void {
  const { camera, size, pixels, hold } = viewport;

  function arrow(way: Point, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
    const current = editing?.current();
    if (!editing || ctrlKey || metaKey) {
      hold(panned(camera.value, shifted({ x: 0, y: 0 }, way, -PAN_PIXELS)));
    } else if (shiftKey && current !== undefined) {
      editing.move(current, settleOn(viewport, shifted(pixels.value[current], way, NUDGE_PIXELS)));
    } else {
      const next = current === undefined ? 0 : nextInDirection(pixels.value, current, way);
      if (next !== undefined) editing.select(next, false);
    }
  }

  const middle = (): Point => ({ x: size.value.width / 2, y: size.value.height / 2 });
  const plainKeys: Record<string, () => void> = {
    '+': () => hold(zoomed(camera.value, ZOOM_STEP)),
    '=': () => hold(zoomed(camera.value, ZOOM_STEP)),
    '-': () => hold(zoomed(camera.value, 1 / ZOOM_STEP)),
    '0': () => hold(),
    ...(editing && {
      a: () => editing.add(settleOn(viewport, middle())),
      delete: editing.remove,
      backspace: editing.remove,
    }),
  };

  return (event) => {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const plain = isPlain ? plainKeys[event.key.toLowerCase()] : undefined;
    if (!plain && !(event.key in ARROWS)) return;
    event.preventDefault();
    if (plain) plain();
    else arrow(ARROWS[event.key], event);
  };
}

/** Without `editing`, a map only pans and zooms, and leaves the plain wheel to its page. */
export function useGestures(viewport: Viewport, editing?: MapEditing): Gestures {
  const { camera, size, pixels, hold } = viewport;
  const dragged = shallowRef<MapState['dragged']>();
  let press: { at: Point; camera: Camera; station?: number; isDrag: boolean } | undefined;

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    press = { at: pixelOf(event), camera: camera.value, station: stationOf(event), isDrag: false };
  }

  function pointercancel(): void {
    press = undefined;
    dragged.value = undefined;
  }

  function pointermove(event: PointerEvent): void {
    if (!press) return;
    if (event.buttons === 0) return pointercancel();
    const by = shifted(pixelOf(event), press.at, -1);
    if (!press.isDrag && Math.hypot(by.x, by.y) <= DRAG_THRESHOLD) return;
    // Only now, or a click would not reach the legend.
    if (!press.isDrag) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    press.isDrag = true;
    const { station } = press;
    if (station === undefined || !editing?.canMove()) hold(panned(press.camera, by));
    else dragged.value = { station, by };
  }

  function pointerup({ shiftKey, ctrlKey, metaKey }: PointerEvent): void {
    const [ended, dropped] = [press, dragged.value];
    pointercancel();
    if (!ended || !editing) return;
    if (dropped) {
      const { station, by } = dropped;
      editing.move(station, settleOn(viewport, shifted(pixels.value[station], by)));
    }
    if (ended.isDrag) return;
    if (ended.station === undefined) editing.clickGround(settleOn(viewport, ended.at));
    else editing.select(ended.station, shiftKey || ctrlKey || metaKey);
  }

  function wheel(event: WheelEvent): void {
    if (!editing && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const around = toPlane(camera.value, size.value, pixelOf(event));
    hold(zoomed(camera.value, WHEEL_ZOOM ** -event.deltaY, around));
  }

  const keydown = createKeyHandler(viewport, editing);
  return {
    dragged,
    listeners: { pointerdown, pointermove, pointerup, pointercancel, wheel, keydown },
  };
}
