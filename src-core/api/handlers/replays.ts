import type { ReplayProgress } from '../../model/replay/replay.ts';
import type { replayCalls } from '../contract/replays.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createReplayHandlers(context: CoreContext): Handlers<typeof replayCalls> {
  const { library, pool, cancellations, emit } = context;
  return {
    async 'replays.run'({ runId, request, taskId }) {
      const { scenario, result } = library.runs.getFinished(runId);
      const onProgress = (progress: ReplayProgress): void =>
        emit('replays.progress', { runId, progress });
      try {
        const replay = await cancellations.during(taskId, (signal) =>
          pool.run('replay.run', { scenario, result, request }, { signal, onProgress }),
        );
        const { firstCome, foresight } = replay.meanProfit;
        const figures = { firstCome, foresight: foresight ?? undefined };
        library.attachments.put(runId, 'replay', replay, figures);
        return replay;
      } finally {
        emit('replays.progress', { runId });
      }
    },
  };
}
