import type { Terminal } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const EXIT_INTERRUPTED = 130;

/** npm and the launcher pass on a Ctrl-C that the terminal has already sent to this process. */
const ECHO_MS = 1000;

/**
 * Runs `work` with a signal that the first Ctrl-C aborts, so that it can finish with what it has.
 * A second Ctrl-C ends the process.
 */
export async function interruptible<T>(
  terminal: Terminal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let mayBeEcho = true;

  function interrupt(): void {
    if (controller.signal.aborted) {
      if (!mayBeEcho) process.exit(EXIT_INTERRUPTED);
      return;
    }
    // The timer also keeps the process alive: an echo that met it exiting would spoil its exit code.
    setTimeout(() => (mayBeEcho = false), ECHO_MS);
    terminal.say('Stopping. Press Ctrl-C again to quit at once.');
    controller.abort();
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    // After a Ctrl-C the handler stays, lest an echo end the process before it writes its files.
    if (!controller.signal.aborted) for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
