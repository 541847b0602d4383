import { parentPort, workerData } from 'node:worker_threads';
import { createCore } from '../api/core.ts';
import { encodeEvent } from './answer-call.ts';
import { linkTo } from './core-link.ts';
import {
  transferListOf,
  type CoreOrder,
  type CoreReport,
  type CoreThreadData,
} from './core-messages.ts';

function report(message: CoreReport): void {
  parentPort?.postMessage(message, transferListOf(message.bytes));
}

const { libraryDirectory, isRestart } = workerData as CoreThreadData;
const core = createCore({ libraryDirectory });
const link = linkTo(core);
link.subscribe((bytes) => report({ kind: 'event', bytes }));

parentPort?.on('message', async (order: CoreOrder) => {
  if (order.kind === 'call') {
    report({ kind: 'answer', ticket: order.ticket, bytes: await link.answer(order.bytes) });
  } else {
    await link.close();
    // In a worker, this ends the thread alone.
    process.exit(0);
  }
});

if (isRestart) {
  const payload = await core.call('library.status');
  report({ kind: 'event', bytes: encodeEvent({ name: 'library.status', payload }) });
}
