import { z } from 'zod';

/** A call: the schema that its arguments must pass, and the type of its result. */
export interface CallDefinition<Args extends z.ZodType = z.ZodType, Result = unknown> {
  args: Args;
  /** Never set: it only carries the type. */
  result?: Result;
}

export type CallGroup = Record<string, CallDefinition>;

export type ResultOf<Definition> =
  Definition extends CallDefinition<z.ZodType, infer Result> ? Result : never;

/** Defines a call, as in `takes({ id }).returns<RunRecord>()`. Other fields are refused. */
export function takes<Shape extends z.ZodRawShape>(
  shape: Shape,
): { returns<Result = void>(): CallDefinition<z.ZodObject<Shape, z.core.$strict>, Result> } {
  return { returns: () => ({ args: z.strictObject(shape) }) };
}

export const id = z.string().min(1).max(100);
export const ids = z.array(id).max(100_000);

/** Files cross as their contents. Dialogs and paths belong to the host. */
export const fileContents = z.strictObject({
  name: z.string().min(1).max(1000),
  bytes: z.custom<Uint8Array>(
    (value) => value instanceof Uint8Array,
    'must be the bytes of a file',
  ),
});

export type FileContents = z.output<typeof fileContents>;
