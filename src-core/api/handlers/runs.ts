import type { runCalls } from '../contract/runs.ts';
import type { CoreContext, Handlers } from './context.ts';
import { documentFile } from './document-file.ts';

export function createRunHandlers({
  library: { runs },
  queue,
}: CoreContext): Handlers<typeof runCalls> {
  return {
    'runs.start': ({ scenarioId, request }) => runs.add(scenarioId, request),
    'runs.repeat': ({ id }) => runs.repeat(id),
    'runs.list': (filter) => runs.list(filter),
    'runs.get': ({ id }) => runs.get(id),
    'runs.trace': ({ id }) => queue.trace(id),
    'runs.cancel': ({ id }) => runs.stop(id),
    'runs.delete': ({ ids }) => runs.delete(ids),
    'runs.exportFile': ({ id, part }) => {
      const { number, scenario } = runs.get(id);
      const document = part === 'result' ? runs.result(id) : scenario;
      return documentFile(`Run ${number} ${part} - ${scenario.name}`, document);
    },
  };
}
