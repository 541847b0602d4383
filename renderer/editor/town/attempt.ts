import type { Scenario } from '../../../src-core/model/scenario.ts';

/** What a form would make of a scenario, or why it cannot yet. */
export function attempt(make: () => Scenario | undefined): {
  scenario?: Scenario;
  error?: unknown;
} {
  try {
    return { scenario: make() };
  } catch (error) {
    return { error };
  }
}
