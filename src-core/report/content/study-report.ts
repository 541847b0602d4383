import { studyFigures } from '../../presentation/charts/study/figures.ts';
import { profitByMarketChart } from '../../presentation/charts/study/market-chart.ts';
import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import type { SeedGroup } from '../../presentation/comparison/generations.ts';
import { assumptionSentences, assumptionTables } from '../../presentation/run/assumptions.ts';
import { scenarioCaveats } from '../../presentation/run/caveats.ts';
import { ENGINE_NAMES } from '../../presentation/names.ts';
import { cagaSettings, type Setting } from '../../presentation/run/settings.ts';
import type { Table } from '../../presentation/table.ts';
import { assertNoViolations, checkResult } from '../../model/check/check.ts';
import { badInput } from '../../model/errors.ts';
import { runTable } from '../../presentation/study/overview.ts';
import { studySentences, describeStudy } from '../../presentation/study/sentences.ts';
import type { Study } from '../../model/study/study.ts';
import { summariseStudy, type StudySummary } from '../../presentation/study/summary.ts';
import { mainStudyTables, studyTables } from '../../presentation/study/tables.ts';
import { CHART_HEIGHT, chartBlock, tableBlock } from '../document.ts';
import type { ReportContent, Section } from '../document.ts';
import {
  assumptionSection,
  optionFlags,
  recordTable,
  repeatSection,
  scenarioIdentity,
} from './repeat.ts';
import { generationSections } from './run-sections.ts';

/** Two to a page, with their notes. */
const FIGURE_HEIGHT = 370;

const SOURCE =
  'The tables and figures follow section 4 of R. Lu, “Joint Optimization of Allocations and ' +
  'Relocations in One-Way Carsharing Systems with Two Operators”, Sustainability 14(22), 2022.';

function record({ scenario, spec }: Study): Setting[] {
  return [
    ...scenarioIdentity(scenario),
    { label: 'Engine', value: ENGINE_NAMES[spec.engine] },
    { label: 'Runs in each market', value: spec.runs },
    { label: 'First seed', value: spec.seed },
    ...(spec.engine === 'caga' ? cagaSettings(spec.caga) : []),
  ];
}

function commands({ spec }: Study): string[] {
  const flags = [`--runs ${spec.runs}`, ...optionFlags(spec)];
  return [`carshare study scenario.json ${flags.join(' ')} --out study.json`];
}

function sections(
  study: Study,
  summary: StudySummary,
  findings: string[],
  generations: SeedGroup[],
): Section[] {
  const [overview, ...paperTables] = mainStudyTables(summary);
  const figures = studyFigures(summary, PRINT_THEME).map(({ title, note, option }) =>
    chartBlock(title, option, FIGURE_HEIGHT, note),
  );
  const runs = runTable(summary);
  const assumed = study.results.flatMap((result) => assumptionSentences({ ...study, result }));
  return [
    {
      title: 'Summary',
      blocks: [
        { kind: 'list', title: 'Findings', items: findings },
        chartBlock(
          'Idealised profit a day',
          profitByMarketChart(summary, PRINT_THEME),
          CHART_HEIGHT.low,
        ),
        tableBlock(overview),
        { kind: 'text', paragraphs: [SOURCE] },
      ],
    },
    { title: 'The markets compared', blocks: paperTables.map(tableBlock) },
    { title: 'Figures', blocks: figures },
    ...generationSections(generations, study.scenario.currency),
    { title: runs.title, blocks: [tableBlock(runs)] },
    assumptionSection(study.scenario, [...new Set(assumed)]),
    repeatSection(recordTable(record(study)), commands(study)),
  ];
}

/** A study file holds no traces, so its report has no `generations`. */
export function studyReport(study: Study, generations: SeedGroup[] = []): ReportContent {
  const { scenario, spec, results } = study;
  if (results.length === 0) throw badInput('This study has no finished run to report yet.');
  for (const result of results) assertNoViolations(checkResult(scenario, result));
  const summary = summariseStudy(study);
  const findings = [...studySentences(summary), 'Every plan has passed the independent check.'];
  const tables = (): Table[] => [
    ...studyTables(summary),
    ...assumptionTables(scenario),
    recordTable(record(study), commands(study)),
  ];
  return {
    kind: 'Study of three markets',
    title: scenario.name,
    subtitle: describeStudy(spec),
    caveats: scenarioCaveats(scenario),
    findings,
    sections: () => sections(study, summary, findings, generations),
    tables,
  };
}
