import { studyGroups } from '../../presentation/comparison/generations.ts';
import { MARKET_NAMES } from '../../presentation/names.ts';
import type { Run } from '../../presentation/run/analysis.ts';
import { badInput } from '../../model/errors.ts';
import type { Replay } from '../../model/replay/replay.ts';
import type { Simulation } from '../../model/simulation.ts';
import { sweepOfExperiment } from '../../model/sweep/sweep.ts';
import type { ReportSubject } from '../../report/report.ts';
import { storedStudy, storedTraces } from '../../runs/stored-study.ts';
import type { reportCalls } from '../contract/reports.ts';
import type { CoreContext, Handlers } from './context.ts';
import { fileName } from './file-name.ts';

interface NamedSubject {
  subject: ReportSubject;
  /** What to call the file. */
  name: string;
}

async function storedRuns(
  { library, simulations }: CoreContext,
  runIds: string[],
  baselineId = runIds[0],
): Promise<NamedSubject> {
  const ids = [...new Set(runIds)];
  if (!ids.includes(baselineId)) throw badInput('The baseline must be one of the runs reported.');
  await simulations.summarise(ids);
  const records = ids.map((id) => library.runs.getFinished(id));
  const isOneScenario = records.every(({ scenarioId }) => scenarioId === records[0].scenarioId);
  const runs = records.map((record): Run => {
    const { id, number, scenarioName, result, options, productVersion, attachments } = record;
    return {
      name: `Run ${number}, ${isOneScenario ? MARKET_NAMES[result.market] : scenarioName}`,
      // The reader knows the scenario by the name it has today.
      scenario: { ...record.scenario, name: scenarioName },
      result,
      options,
      productVersion,
      trace: library.runs.trace(id),
      replay: attachments.replay as Replay | undefined,
      simulation: (attachments.simulation as Simulation | null) ?? undefined,
    };
  });
  const [{ scenarioName, number }] = records;
  return {
    subject: { kind: 'runs', runs, baseline: ids.indexOf(baselineId) },
    name:
      runs.length === 1 ? `${scenarioName}, run ${number}` : `Comparison of ${runs.length} runs`,
  };
}

async function storedExperiment(context: CoreContext, id: string): Promise<NamedSubject> {
  const { library, pool, simulations } = context;
  await simulations.summarise(library.runs.list({ experimentId: id }).map((run) => run.id));
  const experiment = library.experiments.get(id);
  const name = `${experiment.scenarioName}, ${experiment.kind}`;
  if (experiment.kind === 'study') {
    const generations = studyGroups(storedTraces(library, experiment.runs));
    return { subject: { kind: 'study', study: storedStudy(library, id), generations }, name };
  }
  for (const run of experiment.runs.filter(({ state }) => state === 'finished')) {
    const { scenario, result } = library.runs.getFinished(run.id);
    await pool.run('report.check', { scenario, result });
  }
  return { subject: { kind: 'sweep', sweep: sweepOfExperiment(experiment) }, name };
}

export function createReportHandlers(context: CoreContext): Handlers<typeof reportCalls> {
  return {
    async 'reports.export'({ subject: wanted, ...options }) {
      const { subject, name } =
        'runIds' in wanted
          ? await storedRuns(context, wanted.runIds, wanted.baselineId)
          : await storedExperiment(context, wanted.experimentId);
      const bytes = await context.pool.run('report.write', { subject, options });
      return { name: fileName(name, options.format), bytes };
    },
    async 'reports.traces'({ subject, decimalComma }) {
      const { library, pool } = context;
      const records =
        'runIds' in subject
          ? subject.runIds.map((id) => library.runs.getFinished(id))
          : library.experiments.get(subject.experimentId).runs;
      const runs = storedTraces(library, records);
      if (runs.length === 0) throw badInput('No run has finished yet, so there is no trace.');
      const bytes = await pool.run('report.traces', { runs, decimalComma });
      const what =
        runs.length === 1
          ? `${runs[0].name.toLowerCase()}, trace`
          : `traces of ${runs.length} runs`;
      return { name: fileName(`${records[0].scenarioName}, ${what}`, 'csv'), bytes };
    },
  };
}
