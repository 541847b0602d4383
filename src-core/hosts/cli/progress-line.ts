import { printable } from './render-table.ts';

const REDRAW_MS = 100;
const FIRST_LOG_MS = 1000;
const LOG_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

export interface Output extends NodeJS.WritableStream {
  isTTY?: boolean;
  columns?: number;
}

export interface ProgressLine {
  /** Call it as often as there is news: it keeps its own pace. */
  progress(text: string): void;
  clearProgress(): void;
}

/** One line redrawn in place on a terminal, and a line every few seconds in a log. */
export function createProgressLine(output: Output): ProgressLine {
  let latest: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isOnScreen = false;
  let delayMs = output.isTTY ? REDRAW_MS : FIRST_LOG_MS;

  function draw(): void {
    timer = undefined;
    const line = printable(latest ?? '');
    if (!output.isTTY) {
      output.write(`${line}\n`);
      delayMs = LOG_MS;
      return;
    }
    // A line that wraps could not be cleared.
    output.write(CLEAR_LINE + line.slice(0, (output.columns || 80) - 1));
    isOnScreen = true;
  }

  return {
    progress(text) {
      latest = text;
      timer ??= setTimeout(draw, delayMs).unref();
    },
    clearProgress() {
      clearTimeout(timer);
      timer = undefined;
      if (isOnScreen) output.write(CLEAR_LINE);
      isOnScreen = false;
    },
  };
}
