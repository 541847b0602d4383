import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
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
  isRunning = true;
  /** Set where HiGHS gave up, as when it runs out of memory. */
  failure?: string;
  private readonly channel = new MessageChannel();
  private readonly worker?: Worker;

  constructor(task: MipTask, shouldStop: () => boolean) {
    const port = this.channel.port2;
    const fail = (error: Error): void => {
      this.failure = error.message;
    };
    const finish = (): void => {
      this.isRunning = false;
    };
    if (task.model.gain.length <= MOST_COLUMNS_IN_THREAD) {
      const post = (news: MipNews): void => port.postMessage(news);
      void runHighs(task, post, shouldStop).catch(fail).finally(finish);
      return;
    }
    // A script's own flags, such as --input-type, would keep the worker from starting.
    const options = { workerData: { task, port }, transferList: [port], execArgv: [] };
    this.worker = new Worker(workerUrl('highs', import.meta.url), options);
    this.worker.on('error', fail).on('exit', finish);
  }

  /** What has come in since the last call. It needs no turn of the event loop. */
  *news(): Generator<MipNews> {
    for (;;) {
      const received = receiveMessageOnPort(this.channel.port1);
      if (!received) return;
      yield received.message as MipNews;
    }
  }

  async wait(): Promise<void> {
    await sleep(this.worker ? POLL_MILLISECONDS : 0);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.worker?.terminate();
    this.channel.port1.close();
  }
}
