import { Option, type Command } from 'commander';
import { writeFileAtomically } from '../../../files/write-atomically.ts';
import type { CagaOptions } from '../../../model/caga-options.ts';
import { badInput, PlannerError } from '../../../model/errors.ts';
import { ENGINES, FLOWS, MARKETS, MAX_SEED, type RunOptions } from '../../../model/options.ts';
import {
  DEFAULT_STUDY_RUNS,
  MAX_STUDY_RUNS,
  resolveStudy,
  type StudySpec,
} from '../../../model/study/spec.ts';
import { describeStudy } from '../../../presentation/study/sentences.ts';
import type { Study } from '../../../model/study/study.ts';
import type { TracePoint } from '../../../model/trace.ts';
import type { TracedRun } from '../../../presentation/run/traces.ts';
import { REPORT_FORMATS, type ReportFormat } from '../../../report/formats.ts';
import { withWorkerPool } from '../../../runs/pool.ts';
import { positiveNumber, wholeNumber } from '../arguments.ts';
import { assertSeparate, assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import { addCagaFlags, toCagaOptions } from '../run-flags.ts';
import type { Terminal } from '../terminal.ts';
import { writeTraceFile } from '../trace-file.ts';
import { runWork } from '../work.ts';

interface StudyFlags
  extends Partial<CagaOptions>, Partial<Pick<StudySpec, 'engine' | 'flows' | 'runs' | 'seed'>> {
  timeLimit?: number;
  out?: string;
  trace?: string;
  json?: boolean;
}

/** A report's ending asks for that report. Any other name gets the study itself, as JSON. */
function reportFormatFor(out: string): ReportFormat | undefined {
  return REPORT_FORMATS.find((ending) => out.toLowerCase().endsWith(`.${ending}`));
}

async function save(
  study: Study,
  traces: TracedRun[],
  out: string,
  terminal: Terminal,
): Promise<void> {
  const format = reportFormatFor(out);
  if (!format) {
    const { studyFile } = await import('../../../presentation/study/findings.ts');
    return writeJson(out, studyFile(study), terminal);
  }
  const { studyGroups } = await import('../../../presentation/comparison/generations.ts');
  const subject = { kind: 'study', study, generations: studyGroups(traces) } as const;
  // Deaf to Ctrl-C: the echo of the one that stopped the study must not cancel its report too.
  const bytes = await withWorkerPool((pool) =>
    pool.run('report.write', { subject, options: { format } }),
  );
  await writeFileAtomically(out, bytes);
  terminal.say(`Wrote ${out}`);
}

async function study(path: string, flags: StudyFlags, terminal: Terminal): Promise<void> {
  const { studyFindings } = await import('../../../presentation/study/findings.ts');
  const { mainStudyTables } = await import('../../../presentation/study/tables.ts');
  const { engine, flows, runs, seed, timeLimit: timeLimitSeconds, out } = flags;
  const caga = toCagaOptions(flags);
  const spec = resolveStudy({ engine, flows, runs, seed, timeLimitSeconds, caga });
  const scenario = await loadScenario(path, terminal);
  assertWritable(out, [path]);
  assertWritable(flags.trace, [path]);
  assertSeparate(out, flags.trace);
  if (out && reportFormatFor(out) === 'geojson') {
    throw badInput(`Cannot write ${out}: GeoJSON shows plans, not a study. Choose another ending.`);
  }

  const { runStudy } = await import('../../../runs/study.ts');
  const onProgress = (finished: number, planned: number): void =>
    terminal.progress(`${finished} of ${planned} runs finished`);
  const traces: TracedRun[] = [];
  const onTrace = ({ market, seed }: RunOptions, trace: TracePoint[]): void => {
    traces.push({ name: scenario.name, market, seed, trace });
  };
  const done = await runWork(terminal, (pool, signal) =>
    runStudy(pool, scenario, spec, { onProgress, onTrace, signal }),
  );
  if (done.results.length === 0) {
    throw new PlannerError('cancelled', 'The study was stopped before any run had finished.');
  }
  const findings = studyFindings(done);
  if (flags.json) {
    terminal.printJson(findings);
  } else {
    terminal.print(`Study of ${scenario.name}: ${describeStudy(spec)}\n`);
    for (const table of mainStudyTables(findings)) terminal.printTable(table);
    for (const sentence of findings.sentences) terminal.print(sentence);
  }
  traces.sort((a, b) => a.seed - b.seed || MARKETS.indexOf(a.market) - MARKETS.indexOf(b.market));
  if (out) await save(done, traces, out, terminal);
  if (flags.trace) await writeTraceFile(flags.trace, traces, traces, terminal);
  if (done.results.length < spec.runs * MARKETS.length) {
    throw new PlannerError('cancelled', 'The study was stopped before all its runs had finished.');
  }
}

export function registerStudy(program: Command, terminal: Terminal): void {
  const { caga, optimizer } = DEFAULT_STUDY_RUNS;
  const command = program
    .command('study')
    .summary('compare the three markets')
    .description(
      'Solve the single, priority and choice markets on all cores, and compare them as ' +
        'Lu (2022) does in tables 5 to 8.',
    )
    .argument('<scenario>', 'a scenario file with two operators')
    .addOption(
      new Option('--engine <engine>', 'what finds the plans').choices(ENGINES).default('optimizer'),
    )
    .option(
      '--runs <n>',
      `runs in each market (default: ${caga} for caga, ${optimizer} for the optimizer)`,
      wholeNumber(1, MAX_STUDY_RUNS),
    )
    .addOption(
      new Option('--flows <flows>', 'for every market (default: as in solve)').choices(FLOWS),
    )
    .option('--seed <n>', "the first run's seed (default: 1)", wholeNumber(0, MAX_SEED))
    .option('--time-limit <seconds>', 'for each run (default: as in solve)', positiveNumber)
    .option('--out <file>', 'a report (.pdf, .html, .xlsx, .csv), or else JSON with every plan')
    .option('--trace <file>', "write every run's search: a table if it ends in .csv, else JSON")
    .option('--json', 'print the figures and tables as JSON');
  addCagaFlags(command)
    .addHelpText('after', examples('carshare study city.json --engine caga --out study.json'))
    .action((scenario, flags) => study(scenario, flags, terminal));
}
