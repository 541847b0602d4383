import { shallowRef, type Ref } from 'vue';
import type { Point } from '../../src-core/presentation/charts/projection.ts';
import { nextInDirection, panned, toPlane, zoomed, type View } from './view.ts';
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

/** What pointer and keys can ask of a map. Points are pixels. */
export interface MapActions {
  current(): number | undefined;
  canMove(): boolean;
  /** Without a station, the click fell on empty ground. */
  click(station: number | undefined, at: Point, extend: boolean): void;
  move(station: number, to: Point): void;
  add(at: Point): void;
  remove(): void;
}

export interface Gestures {
  /** The station under a drag, and where it is now. */
  dragged: Readonly<Ref<{ station: number; at: Point } | undefined>>;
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

function createKeyHandler(viewport: Viewport, actions: MapActions): (event: KeyboardEvent) => void {
  const { view, size, pixels, hold } = viewport;

  function arrow(way: Point, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
    const current = actions.current();
    if (ctrlKey || metaKey) {
      hold(panned(view.value, shifted({ x: 0, y: 0 }, way, -PAN_PIXELS)));
    } else if (shiftKey && current !== undefined) {
      actions.move(current, shifted(pixels.value[current], way, NUDGE_PIXELS));
    } else {
      const next = current === undefined ? 0 : nextInDirection(pixels.value, current, way);
      if (next !== undefined) actions.click(next, pixels.value[next], false);
    }
  }

  const plainKeys: Record<string, () => void> = {
    '+': () => hold(zoomed(view.value, ZOOM_STEP)),
    '=': () => hold(zoomed(view.value, ZOOM_STEP)),
    '-': () => hold(zoomed(view.value, 1 / ZOOM_STEP)),
    '0': () => hold(),
    a: () => actions.add({ x: size.value.width / 2, y: size.value.height / 2 }),
    delete: actions.remove,
    backspace: actions.remove,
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

export function useGestures(viewport: Viewport, actions: MapActions): Gestures {
  const { view, size, pixels, hold } = viewport;
  const dragged = shallowRef<{ station: number; at: Point }>();
  let press: { at: Point; view: View; station?: number; isDrag: boolean } | undefined;

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    press = { at: pixelOf(event), view: view.value, station: stationOf(event), isDrag: false };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function pointermove(event: PointerEvent): void {
    if (!press) return;
    const by = shifted(pixelOf(event), press.at, -1);
    press.isDrag ||= Math.hypot(by.x, by.y) > DRAG_THRESHOLD;
    if (!press.isDrag) return;
    const { station } = press;
    if (station === undefined || !actions.canMove()) hold(panned(press.view, by));
    else dragged.value = { station, at: shifted(pixels.value[station], by) };
  }

  function pointercancel(): void {
    press = undefined;
    dragged.value = undefined;
  }

  function pointerup(event: PointerEvent): void {
    const [ended, dropped] = [press, dragged.value];
    pointercancel();
    if (dropped) actions.move(dropped.station, dropped.at);
    if (!ended || ended.isDrag) return;
    actions.click(ended.station, ended.at, event.shiftKey || event.ctrlKey || event.metaKey);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const around = toPlane(view.value, size.value, pixelOf(event));
    hold(zoomed(view.value, WHEEL_ZOOM ** -event.deltaY, around));
  }

  const keydown = createKeyHandler(viewport, actions);
  return {
    dragged,
    listeners: { pointerdown, pointermove, pointerup, pointercancel, wheel, keydown },
  };
}
