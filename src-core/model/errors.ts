/** Stable codes. `bad-input` is the user's to mend and exits with 2 on the command line. */
export type ErrorCode =
  'bad-input' | 'not-found' | 'conflict' | 'storage' | 'cancelled' | 'check-failed' | 'internal';

/** One fault in a document, at a path such as `['operators', 0, 'pricePerKm']`. */
export interface Problem {
  path: (string | number)[];
  message: string;
}

/** An error as it crosses a thread, the bridge or the wire. */
export interface PlainError {
  code: ErrorCode;
  message: string;
  problems?: Problem[];
}

/** An error whose message is written for the user. */
export class PlannerError extends Error {
  readonly code: ErrorCode;
  readonly problems?: Problem[];

  constructor(code: ErrorCode, message: string, problems?: Problem[]) {
    super(message);
    this.name = 'PlannerError';
    this.code = code;
    this.problems = problems;
  }
}

export function badInput(message: string, problems?: Problem[]): PlannerError {
  return new PlannerError('bad-input', message, problems);
}

export function toPlainError(error: unknown): PlainError {
  if (error instanceof PlannerError) {
    return { code: error.code, message: error.message, problems: error.problems };
  }
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromPlainError(error: PlainError): PlannerError {
  return new PlannerError(error.code, error.message, error.problems);
}
