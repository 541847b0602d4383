import type { z } from 'zod';
import { HeldFiles } from '../../import/held-files.ts';
import { asLender, exampleLender, type Lender } from '../../import/shaping/terms.ts';
import { layoutsSchema, type Layouts } from '../../model/import/columns.ts';
import {
  updatedLayouts,
  type Imported,
  type ImportProgress,
  type ImportReport,
} from '../../model/import/report.ts';
import { describeImport } from '../../presentation/import.ts';
import type { importCalls } from '../contract/import.ts';
import type { CoreContext, Handlers } from './context.ts';

const LAYOUTS_SETTING = 'import.layouts';
const MAX_NOTES_LENGTH = 10_000;

type ImportArgs = z.output<(typeof importCalls)['import.save']['args']>;

/** Where a scenario came from, for whoever opens it later. */
function notesOn(report: ImportReport): string {
  const origin = `Imported from ${report.tables.map(({ name }) => name).join(', ')}.`;
  const lines = [origin, describeImport(report), ...report.warnings.map(({ message }) => message)];
  return lines.join('\n').slice(0, MAX_NOTES_LENGTH);
}

export function createImportHandlers(context: CoreContext): Handlers<typeof importCalls> {
  const { library, pool, cancellations, emit } = context;
  const held = new HeldFiles();

  function rememberedLayouts(): Layouts {
    return layoutsSchema.safeParse(library.settings.get(LAYOUTS_SETTING)).data ?? {};
  }

  function lenderOf({ likeId, prices }: ImportArgs): Lender | undefined {
    if (likeId !== undefined) return asLender(library.scenarios.get(likeId).scenario);
    if (!prices) return undefined;
    const { currency, operator, isConfirmed } = prices;
    return {
      ...exampleLender(),
      currency,
      operators: [operator],
      choiceSet: 'present',
      pricesUnconfirmed: !isConfirmed,
    };
  }

  function runImport(args: ImportArgs): Promise<Imported> {
    const { fileIds, options, taskId } = args;
    const files = fileIds.map((id) => held.get(id));
    const like = lenderOf(args);
    const onProgress = (progress: ImportProgress): void =>
      emit('import.progress', { ...progress, taskId });
    return cancellations.during(taskId, (signal) =>
      pool.run('import.scenario', { files, options, like }, { signal, onProgress }),
    );
  }

  return {
    'import.hold': ({ file }) => ({
      id: held.hold(file),
      name: file.name,
      size: file.bytes.length,
    }),
    'import.release': ({ fileIds }) => fileIds.forEach((id) => held.release(id)),
    'import.layouts': rememberedLayouts,
    'import.inspect'({ fileIds, options, taskId }) {
      const files = fileIds.map((id) => held.get(id));
      return cancellations.during(taskId, (signal) =>
        pool.run('import.inspect', { files, options }, { signal }),
      );
    },
    'import.preview': (args) =>
      runImport({ ...args, options: { ...args.options, history: false } }),
    async 'import.save'(args) {
      const { scenario, report } = await runImport(args);
      library.settings.set(LAYOUTS_SETTING, updatedLayouts(rememberedLayouts(), report.tables));
      return library.scenarios.create(scenario, { notes: notesOn(report) });
    },
  };
}
