import { PRODUCT_VERSION } from '../library/product-version.ts';
import { compareRuns } from '../presentation/comparison/comparison.ts';
import { analyseRun, type Run, type RunAnalysis } from '../presentation/run/analysis.ts';
import type { SeedGroup } from '../presentation/comparison/generations.ts';
import { traceTable, type TracedRun } from '../presentation/run/traces.ts';
import type { Table } from '../presentation/table.ts';
import { badInput, PlannerError } from '../model/errors.ts';
import type { Study } from '../model/study/study.ts';
import type { Sweep } from '../model/sweep/sweep.ts';
import { comparisonReport } from './content/comparison-report.ts';
import { runReport } from './content/run-report.ts';
import { studyReport } from './content/study-report.ts';
import { sweepReport } from './content/sweep-report.ts';
import { PRODUCT_NAME, type Report, type ReportContent, type Section } from './document.ts';
import type { ReportFormat } from './formats.ts';
import { writeGeoJson } from './geojson.ts';
import { simulatedRun, simulatedStudy } from './simulated-subject.ts';

/** Several runs make a comparison, against the one at index `baseline` or else the first. */
export type ReportSubject =
  | { kind: 'runs'; runs: Run[]; baseline?: number }
  | { kind: 'study'; study: Study; generations?: SeedGroup[] }
  | { kind: 'sweep'; sweep: Sweep };

export interface ReportOptions {
  format: ReportFormat;
  /** In place of the scenario's name. */
  title?: string;
  /** Keeps only the table with this title, or the one whose title begins so. For xlsx and CSV. */
  table?: string;
  /** CSV with decimal commas and semicolons, as Excel expects in much of the world. */
  decimalComma?: boolean;
}

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long' });

function recheck(run: Run): RunAnalysis {
  try {
    return analyseRun(run);
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    throw new PlannerError(error.code, `${run.name}: ${error.message}`);
  }
}

function contentOf(subject: ReportSubject): ReportContent {
  if (subject.kind === 'study')
    return studyReport(simulatedStudy(subject.study), subject.generations);
  if (subject.kind === 'sweep') return sweepReport(subject.sweep);
  const runs = subject.runs.map(simulatedRun).map(recheck);
  return runs.length === 1
    ? runReport(runs[0])
    : comparisonReport(compareRuns(runs, subject.baseline));
}

/** The caveats open the summary. */
function withCaveats({ caveats, sections }: ReportContent): Section[] {
  const [summary, ...rest] = sections();
  if (caveats.length > 0) summary.blocks.unshift({ kind: 'warning', paragraphs: caveats });
  return [summary, ...rest];
}

/** A CSV file has no summary, so its caveats are a table. One table asked for by name stays alone. */
function caveatTables({ caveats }: ReportContent): Table[] {
  if (caveats.length === 0) return [];
  const rows = caveats.map((caveat) => [caveat]);
  return [{ title: 'Read this first', columns: [{ label: 'Caveat', unit: 'text' }], rows }];
}

function chooseTables(tables: Table[], wanted?: string): Table[] {
  if (wanted === undefined) return tables;
  const key = wanted.trim().toLowerCase();
  const matches = tables.filter(({ title }) => title.toLowerCase().startsWith(key));
  const exact = matches.find(({ title }) => title.toLowerCase() === key);
  if (exact || matches.length === 1) return [exact ?? matches[0]];
  const problem = matches.length === 0 ? 'No table is' : 'Several tables are';
  const titles = (matches.length === 0 ? tables : matches).map(({ title }) => `\n  ${title}`);
  throw badInput(`${problem} named "${wanted}". Choose one of:${titles.join('')}`);
}

// The writers' libraries are slow to load, so each is loaded only for its own format.
async function write(subject: ReportSubject, options: ReportOptions): Promise<string | Uint8Array> {
  const { format, title, table, decimalComma } = options;
  if (format === 'geojson') {
    if (subject.kind === 'runs') return writeGeoJson(subject.runs.map(recheck));
    throw badInput(`GeoJSON shows plans, not a whole ${subject.kind}. Export one of its runs.`);
  }
  const content = contentOf(subject);
  const report: Report = {
    ...content,
    sections: () => withCaveats(content),
    title: title ?? (content.title.trim() || 'Untitled scenario'),
    imprint: `${PRODUCT_NAME} ${PRODUCT_VERSION}, ${DATE.format(new Date())}`,
  };
  if (format === 'pdf') return (await import('./pdf/pdf.ts')).writePdf(report);
  if (format === 'html') return (await import('./html/html.ts')).writeHtml(report);
  const tables = chooseTables(report.tables(), table);
  if (format === 'xlsx') return (await import('./xlsx.ts')).writeXlsx(report, tables);
  const opening = table === undefined ? caveatTables(report) : [];
  return (await import('./csv.ts')).writeCsv([...opening, ...tables], decimalComma);
}

/** The bytes of a report. Every plan in the subject is checked again, and simulated if need be. */
export async function writeReport(
  subject: ReportSubject,
  options: ReportOptions,
): Promise<Uint8Array> {
  const written = await write(subject, options);
  return typeof written === 'string' ? new TextEncoder().encode(written) : written;
}

/** The bytes of a CSV file with every point of the runs' searches. */
export async function writeTraces(runs: TracedRun[], decimalComma = false): Promise<Uint8Array> {
  const { writeCsv } = await import('./csv.ts');
  return new TextEncoder().encode(writeCsv([traceTable(runs)], decimalComma));
}
