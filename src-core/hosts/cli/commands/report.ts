import type { Command } from 'commander';
import { writeFileAtomically } from '../../../files/write-atomically.ts';
import type { Run } from '../../../presentation/run/analysis.ts';
import { badInput } from '../../../model/errors.ts';
import type { ReplayProgress } from '../../../model/replay/replay.ts';
import { formatCount } from '../../../presentation/format.ts';
import { reportFormatOf, type ReportFormat } from '../../../report/formats.ts';
import type { ReportSubject } from '../../../report/report.ts';
import type { WorkerPool } from '../../../runs/pool.ts';
import { wholeNumber } from '../arguments.ts';
import { assertWritable } from '../files.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';
import { runWork } from '../work.ts';

interface ReportFlags {
  out: string;
  baseline?: number;
  replay?: boolean;
  title?: string;
  table?: string;
  decimalComma?: boolean;
}

/** A flag that could have no effect is more likely a mistake than a wish. */
function checkFlags({ table, decimalComma, replay }: ReportFlags, format: ReportFormat): void {
  if (table !== undefined && format !== 'csv' && format !== 'xlsx') {
    throw badInput('--table picks one table for a .csv or .xlsx file.');
  }
  if (decimalComma && format !== 'csv') throw badInput('--decimal-comma is for a .csv file.');
  if (replay && format === 'geojson') throw badInput('A .geojson file shows no replay.');
}

async function withReplays(
  runs: Run[],
  pool: WorkerPool,
  signal: AbortSignal,
  terminal: Terminal,
): Promise<Run[]> {
  const replayed: Run[] = [];
  for (const run of runs) {
    const { name, scenario, result } = run;
    const onProgress = ({ phase }: ReplayProgress): void => terminal.progress(`${name}: ${phase}`);
    const input = { scenario, result, request: {} };
    const replay = await pool.run('replay.run', input, { onProgress, signal });
    replayed.push({ ...run, replay });
  }
  return replayed;
}

function withBaseline(subject: ReportSubject, { baseline, replay }: ReportFlags): ReportSubject {
  if (subject.kind !== 'runs') {
    if (baseline === undefined && !replay) return subject;
    throw badInput(`--baseline and --replay are for results, and this is a ${subject.kind}.`);
  }
  if (baseline !== undefined && baseline > subject.runs.length) {
    const given = formatCount(subject.runs.length, 'result');
    throw badInput(`--baseline is ${baseline}, but the report has only ${given}.`);
  }
  return { ...subject, baseline: (baseline ?? 1) - 1 };
}

async function report(paths: string[], flags: ReportFlags, terminal: Terminal): Promise<void> {
  const { out, title, table, decimalComma } = flags;
  const format = reportFormatOf(out);
  checkFlags(flags, format);
  assertWritable(out, paths);

  const { readReportSubject } = await import('../../../report/subject-files.ts');
  const subject = withBaseline(readReportSubject(paths), flags);
  const options = { format, title, table, decimalComma };
  const bytes = await runWork(terminal, async (pool, signal) => {
    if (flags.replay && subject.kind === 'runs') {
      subject.runs = await withReplays(subject.runs, pool, signal, terminal);
    }
    return pool.run('report.write', { subject, options }, { signal });
  });
  await writeFileAtomically(out, bytes);
  terminal.say(`Wrote ${out}`);
}

export function registerReport(program: Command, terminal: Terminal): void {
  program
    .command('report')
    .summary('write a report as PDF, HTML, xlsx, CSV or GeoJSON')
    .description(
      'Recheck and simulate results, and write a report. Several results make a comparison, and each ' +
        'belongs to the nearest scenario before it. A study or sweep file is named alone.',
    )
    .usage('SCENARIO RESULT... [SCENARIO RESULT...] --out FILE [options]')
    .argument('<files...>', 'scenarios with their results, or one study or sweep')
    .requiredOption('--out <file>', 'ends in .pdf, .html, .xlsx, .csv or .geojson')
    .option('--baseline <n>', 'compare with the nth result (default: 1)', wholeNumber(1))
    .option('--replay', 'also replay each plan in the step model')
    .option('--title <text>', "the report's title, in place of the scenario's name")
    .option('--table <title>', 'write only this table, such as Stations (.csv and .xlsx)')
    .option('--decimal-comma', 'write 1,5 and separate fields with semicolons (.csv)')
    .addHelpText(
      'after',
      examples(
        'carshare report city.json plan.json --out plan.pdf',
        'carshare report city.json today.json growth.json growth-plan.json --out comparison.html',
        'carshare report city.json plan.json --table stations --out stations.csv',
        'carshare report study.json --out study.xlsx',
      ),
    )
    .action((paths, flags) => report(paths, flags, terminal));
}
