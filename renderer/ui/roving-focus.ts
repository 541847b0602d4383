const STEPS = {
  horizontal: { ArrowLeft: -1, ArrowRight: 1 },
  vertical: { ArrowUp: -1, ArrowDown: 1 },
} satisfies Record<string, Record<string, number>>;

/** Where an arrow, Home or End key leads in a ring of items; undefined for any other key. */
export function rovingIndex(
  key: string,
  direction: keyof typeof STEPS,
  current: number,
  count: number,
): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  const steps: Record<string, number> = STEPS[direction];
  return key in steps ? (current + steps[key] + count) % count : undefined;
}
