import { sweepCharts } from '../../presentation/charts/sweep.ts';
import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import { assumptionSentences, assumptionTables } from '../../presentation/run/assumptions.ts';
import { scenarioCaveats } from '../../presentation/run/caveats.ts';
import { ENGINE_NAMES, MARKET_NAMES } from '../../presentation/names.ts';
import type { Setting } from '../../presentation/run/settings.ts';
import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { axisHeading, hasForecasts, sweepTitle } from '../../presentation/sweep/labels.ts';
import type { SweepAxis } from '../../model/sweep/spec.ts';
import { priceNote, sweepSentences } from '../../presentation/sweep/summary.ts';
import type { Sweep } from '../../model/sweep/sweep.ts';
import { CITY_VIEW } from '../../presentation/simulation/city.ts';
import { sweepCityTables } from '../../presentation/sweep/city.ts';
import { stepModelSweepTable, sweepTable } from '../../presentation/sweep/table.ts';
import {
  CHART_HEIGHT,
  chartBlock,
  tableBlock,
  type ReportContent,
  type Section,
} from '../document.ts';
import {
  assumptionSection,
  optionFlags,
  recordTable,
  repeatSection,
  scenarioIdentity,
} from './repeat.ts';

function record({ scenario, spec }: Sweep): Setting[] {
  return [
    ...scenarioIdentity(scenario),
    { label: 'Market', value: MARKET_NAMES[spec.request.market] },
    { label: 'Engine', value: ENGINE_NAMES[spec.request.engine] },
    { label: 'Seed', value: spec.request.seed },
    ...spec.axes.map((axis) => ({
      label: axisHeading(scenario, axis),
      value: axis.values.join(', '),
    })),
  ];
}

function varyFlag({ parameter, operator, values }: SweepAxis): string {
  return `--vary ${operator === 'both' ? '' : `${operator}.`}${parameter}=${values.join()}`;
}

function commands({ spec }: Sweep): string[] {
  const flags = [...spec.axes.map(varyFlag), ...optionFlags(spec.request)];
  return [`carshare sweep scenario.json ${flags.join(' ')} --out sweep.json`];
}

function sections(sweep: Sweep, findings: string[]): Section[] {
  const { scenario, spec } = sweep;
  const [profit, ...others] = sweepCharts(sweep, PRINT_THEME).map(({ title, option }) =>
    chartBlock(title, option, CHART_HEIGHT.low),
  );
  const points = sweepTable(sweep);
  const city = sweepCityTables(sweep).map(tableBlock);
  const assumed = assumptionSentences({ scenario, result: spec.request });
  return [
    { title: 'Summary', blocks: [{ kind: 'list', title: 'Findings', items: findings }, profit] },
    { title: 'What else changes', blocks: others },
    { title: points.title, blocks: [tableBlock(points)] },
    ...(city.length > 0 ? [{ title: CITY_VIEW, blocks: city }] : []),
    assumptionSection(
      scenario,
      [...assumed, 'The tables below give the inputs before any were varied.'],
      spec.request.market,
    ),
    repeatSection(recordTable(record(sweep)), commands(sweep)),
  ];
}

export function sweepReport(sweep: Sweep): ReportContent {
  const { scenario, spec, points } = sweep;
  if (!points.some(({ figures }) => figures)) {
    throw badInput('This sweep has no finished run to report yet.');
  }
  const findings = [...sweepSentences(sweep), priceNote(spec.axes, scenario) ?? []].flat();
  return {
    kind: 'What-if sweep',
    title: scenario.name,
    subtitle: [
      sweepTitle(scenario, spec.axes),
      MARKET_NAMES[spec.request.market],
      formatCount(points.length, 'point'),
    ].join(' · '),
    caveats: scenarioCaveats(scenario),
    findings,
    sections: () => sections(sweep, findings),
    tables: () => [
      ...(hasForecasts(sweep) ? [sweepTable(sweep)] : []),
      ...sweepCityTables(sweep),
      stepModelSweepTable(sweep),
      ...assumptionTables(scenario, spec.request.market),
      recordTable(record(sweep), commands(sweep)),
    ],
  };
}
