import {
  replayRequestSchema,
  type Replay,
  type ReplayProgress,
} from '../../model/replay/replay.ts';
import { id, takes } from './define.ts';

export const replayCalls = {
  /** Replays a finished run in its own market, and stores that as its attachment `replay`. */
  'replays.run': takes({
    runId: id,
    request: replayRequestSchema.omit({ market: true }).prefault({}),
    taskId: id.optional(),
  }).returns<Replay>(),
};

export interface ReplayEvents {
  /** Without `progress` once the replay has ended, however it ended. */
  'replays.progress': { runId: string; progress?: ReplayProgress };
}
