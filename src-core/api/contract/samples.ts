import type { ScenarioSummary } from '../../library/records/scenario.ts';
import { id, takes } from './define.ts';

export interface SampleSummary {
  id: string;
  title: string;
  description: string;
}

export const sampleCalls = {
  'samples.list': takes({}).returns<SampleSummary[]>(),
  /** Puts a copy of a bundled sample into the library. */
  'samples.add': takes({ id }).returns<ScenarioSummary>(),
};
