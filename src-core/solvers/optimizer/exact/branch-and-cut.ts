import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { workerUrl } from '../../../files/worker-url.ts';
import { runHighs, type MipNews, type MipTask } from './highs.ts';

/** HiGHS is done with a model this small before a thread could start. */
const MOST_COLUMNS_IN_THREAD = 400;
const POLL_MILLISECONDS = 20;

/**
 * HiGHS at work on a second core. It cannot be interrupted everywhere, but its thread can be
 * ended at any time, which is what keeps a time limit.
 */
export class BranchAndCut implements AsyncDisposable {
  /** Set where HiGHS gave up, as when it runs out of memory. */
  failure?: string;
  private isRunning = true;
  private readonly inbox: MipNews[] = [];
  private readonly worker?: Worker;

  constructor(task: MipTask, shouldStop: () => boolean) {
    const receive = (news: MipNews): void => void this.inbox.push(news);
    const fail = (error: Error): void => void (this.failure = error.message);
    const finish = (): void => void (this.isRunning = false);
    if (task.model.gain.length <= MOST_COLUMNS_IN_THREAD) {
      void runHighs(task, receive, shouldStop).catch(fail).finally(finish);
      return;
    }
    this.worker = new Worker(workerUrl('highs', import.meta.url), { workerData: task });
    this.worker.on('message', receive).on('error', fail).on('exit', finish);
  }

  get hasMore(): boolean {
    return this.isRunning || this.inbox.length > 0;
  }

  /** What has come in since the last call, after a short wait. */
  async collect(): Promise<MipNews[]> {
    await sleep(this.worker ? POLL_MILLISECONDS : 0);
    return this.inbox.splice(0);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.worker?.terminate();
  }
}
