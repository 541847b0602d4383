export type Rule =
  | 'shape'
  | 'negative'
  | 'whole'
  | 'relocation'
  | 'capacity'
  | 'share-limit'
  | 'pin'
  | 'fleet'
  | 'budget'
  | 'zone'
  | 'duty'
  | 'departures'
  | 'spaces'
  | 'restore'
  | 'demand'
  | 'choice'
  | 'profit'
  | 'bound'
  | 'status';

/** One broken rule, with a message that says where and by how much. */
export interface Violation {
  rule: Rule;
  message: string;
}

export type Violations = Generator<Violation>;

/** Enough digits to show a breach of the tolerance, without floating-point noise. */
export function show(value: number): string {
  return String(Number(value.toFixed(7)));
}

export function* within(context: string, violations: Iterable<Violation>): Violations {
  for (const { rule, message } of violations) yield { rule, message: `${context}: ${message}` };
}
