import { relocationCost as costOfOne } from '../../model/economics.ts';
import { drivingSteps } from '../../model/network.ts';
import { flowSteps, isNoticeable, timedRelocations, type TimedFlow } from './flows.ts';
import { flowUnit, inStepModel, type RunAnalysis } from './analysis.ts';
import type { Table } from '../table.ts';

export function relocationCost({ economics, network }: RunAnalysis, flow: TimedFlow): number {
  const steps = drivingSteps(network, flow.from, flow.to, flow.step);
  return flow.count * costOfOne(economics[flow.operator], network.km[flow.from][flow.to], steps);
}

function relocationNote(analysis: RunAnalysis, all: number, listed: number): string {
  if (all === 0) return 'The step model moves no empty cars.';
  const sentences = [
    'Empty cars that the step model moves, knowing the day in advance. They are no orders for a dispatcher.',
  ];
  if (flowUnit(analysis) !== 'count') sentences.push('Fractions are means a day.');
  if (listed < all) sentences.push('Moves of under 0.005 cars a day count only in the total.');
  return sentences.join(' ');
}

export function relocationTable(analysis: RunAnalysis): Table {
  const { stations, operators, network, scenario, total } = inStepModel(analysis);
  const times = flowSteps(analysis);
  const all = timedRelocations(analysis);
  const flows = all.filter(isNoticeable);
  return {
    title: 'Relocations',
    note: relocationNote(analysis, all.length, flows.length),
    columns: [
      { label: 'Leaves', unit: 'text' },
      { label: 'Operator', unit: 'text' },
      { label: 'From', unit: 'text' },
      { label: 'To', unit: 'text' },
      { label: 'Cars', unit: flowUnit(analysis) },
      { label: 'Distance', unit: 'decimal', measure: 'km' },
      { label: 'Cost', unit: 'money', measure: scenario.currency },
    ],
    rows: flows.map((flow) => [
      times[flow.step],
      operators[flow.operator],
      stations[flow.from],
      stations[flow.to],
      flow.count,
      network.km[flow.from][flow.to],
      relocationCost(analysis, flow),
    ]),
    total:
      all.length > 0
        ? ['All day', '', '', '', total.relocations, '', total.relocationCost]
        : undefined,
  };
}
