import { workerData, type MessagePort } from 'node:worker_threads';
import { runHighs, type MipTask } from './highs.ts';

const { task, port } = workerData as { task: MipTask; port: MessagePort };
await runHighs(task, (news) => port.postMessage(news));
