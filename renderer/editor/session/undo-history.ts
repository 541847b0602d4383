const MOST_STEPS = 200;

/** Keystrokes in one field make one step, until the typist pauses for this long. */
const TYPING_PAUSE_MS = 1500;

interface Step<T> {
  label: string;
  /** The state on the other side of the step. */
  state: T;
}

/** States are never changed in place, so a step shares all that its edit left alone. */
export interface UndoHistory<T> {
  present: T;
  past: Step<T>[];
  future: Step<T>[];
  typing?: { field: string; at: number };
}

export function startHistory<T>(present: T): UndoHistory<T> {
  return { present, past: [], future: [] };
}

export function record<T>(
  history: UndoHistory<T>,
  present: T,
  label: string,
  typing?: UndoHistory<T>['typing'],
): UndoHistory<T> {
  const last = history.typing;
  const continues = typing && last?.field === typing.field && typing.at - last.at < TYPING_PAUSE_MS;
  const past = continues ? history.past : [...history.past, { label, state: history.present }];
  return { present, past: past.slice(-MOST_STEPS), future: [], typing };
}

export function undo<T>(history: UndoHistory<T>): UndoHistory<T> {
  const { present, past, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return {
    present: step.state,
    past: past.slice(0, -1),
    future: [...future, { label: step.label, state: present }],
  };
}

export function redo<T>(history: UndoHistory<T>): UndoHistory<T> {
  const { present, past, future } = history;
  const step = future.at(-1);
  if (!step) return history;
  return {
    present: step.state,
    past: [...past, { label: step.label, state: present }],
    future: future.slice(0, -1),
  };
}
