import type { RunState, RunSummary } from '../../src-core/api/contract/index.ts';
import {
  ENGINE_NAMES,
  MARKET_NAMES,
  STATUS_NAMES,
  TARGET_SUFFIXES,
} from '../../src-core/presentation/names.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { shareText } from '../../src-core/presentation/phrases.ts';
import { totalForecast } from '../../src-core/model/simulation-summary.ts';
import type { Status } from '../../src-core/model/result.ts';
import type { Tone } from '../ui/tone.ts';

export interface Badge {
  label: string;
  tone: Tone;
}

const STATE_BADGES: Record<Exclude<RunState, 'finished'>, Badge> = {
  queued: { label: 'Waiting', tone: 'neutral' },
  running: { label: 'Solving', tone: 'info' },
  failed: { label: 'Failed', tone: 'danger' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
};

const RESULT_BADGES: Record<Status, Badge> = {
  // Only in the step model, so it is no cause for a green light.
  optimal: { label: STATUS_NAMES.optimal, tone: 'neutral' },
  converged: { label: STATUS_NAMES.converged, tone: 'neutral' },
  heuristic: { label: STATUS_NAMES.heuristic, tone: 'neutral' },
  'time-limit': { label: 'Time limit', tone: 'warning' },
  // Unlike a cancelled run, it has a plan.
  cancelled: { label: 'Stopped early', tone: 'warning' },
};

export function isUnderWay({ state }: RunSummary): boolean {
  return state === 'queued' || state === 'running';
}

export function runBadge(run: RunSummary): Badge {
  if (run.state === 'finished') return RESULT_BADGES[run.figures?.status ?? 'heuristic'];
  return run.stopping ? { label: 'Stopping', tone: 'info' } : STATE_BADGES[run.state];
}

export function runName({ number }: RunSummary): string {
  return `Run ${number}`;
}

/** Such as "Choice market · CAGA, seed 3". Only CAGA's plans depend much on their seed. */
export function runMethod({ market, engine, planFor, seed }: RunSummary): string {
  const detail = engine === 'caga' ? `, seed ${seed}` : '';
  const target = TARGET_SUFFIXES[planFor];
  return `${MARKET_NAMES[market]} · ${ENGINE_NAMES[engine]}${detail}${target}`;
}

/** The forecast share of trips served, once the run is simulated. */
export function servedText({ simulated }: RunSummary): string {
  return simulated ? shareText(totalForecast(simulated.forecasts).servedShare) : '';
}

/** What sets a sweep's run apart from its scenario, such as "price per km 1.5". */
export function pointLabel({ point }: RunSummary): string | undefined {
  const isLabelled = typeof point === 'object' && point !== null && 'label' in point;
  return isLabelled ? String(point.label) : undefined;
}

/** Such as "0.4 s", "12 s" or "3 min 05 s". */
export function formatDuration(seconds: number): string {
  if (seconds > 0 && seconds < 0.1) return 'under 0.1 s';
  if (seconds < 10) return `${formatFigure(seconds, 'count')} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  const minutes = `${Math.floor(whole / 60)} min`;
  return whole % 60 === 0 ? minutes : `${minutes} ${String(whole % 60).padStart(2, '0')} s`;
}
