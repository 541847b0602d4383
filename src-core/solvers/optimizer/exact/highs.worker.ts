import { parentPort, workerData } from 'node:worker_threads';
import { runHighs, type MipTask } from './highs.ts';

await runHighs(workerData as MipTask, (news) => parentPort?.postMessage(news));
