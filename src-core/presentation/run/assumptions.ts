import type { Flows, Market } from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import { operatorNames } from '../names.ts';
import type { Run } from './analysis.ts';
import { operatorSettings, runSettings, scenarioSettings, type Setting } from './settings.ts';
import type { Column, Table } from '../table.ts';

const MARKET_RULES: Record<Market, string> = {
  single: 'A single operator has the market to itself.',
  priority:
    'In the priority market, the follower gets the spaces and trips that the leader leaves.',
  choice:
    'In the choice market, travellers choose an operator by fare, cars at hand and free spaces. ' +
    'The leader plans first, knowing that the follower will answer.',
};

export function settingsTable(title: string, settings: Setting[]): Table {
  return {
    title,
    columns: [
      { label: 'Setting', unit: 'text' },
      { label: 'Value', unit: 'text' },
    ],
    rows: settings.map(({ label, value }) => [label, value]),
  };
}

function priceTable(scenario: Scenario): Table {
  const settings = scenario.operators.map(operatorSettings);
  return {
    title: 'Prices, costs and limits',
    note: scenario.currency ? `Money is in ${scenario.currency}.` : undefined,
    columns: [
      { label: 'Setting', unit: 'text' },
      ...operatorNames(scenario).map((label): Column => ({ label, unit: 'plain' })),
    ],
    rows: settings[0].map(({ label }, row) => [label, ...settings.map((own) => own[row].value)]),
  };
}

export function assumptionTables(scenario: Scenario): Table[] {
  return [settingsTable('The scenario', scenarioSettings(scenario)), priceTable(scenario)];
}

export function optionsTable(run: Run): Table {
  return settingsTable('The run', runSettings(run));
}

/** What the model takes for granted, which no table of inputs shows. */
export function assumptionSentences(run: {
  scenario: Scenario;
  result: { market: Market; flows?: Flows };
}): string[] {
  const { scenario, result } = run;
  const sentences = [
    'The plan knows the day’s demand in advance and serves only the trips that pay. ' +
      'Real days differ from the forecast, and usually earn less.',
    'Total demand does not respond to prices, and a traveller who is not served is lost.',
  ];
  if (scenario.closing === 'open') {
    sentences.push('Where cars stay as the day leaves them, nobody pays to bring them back.');
  }
  if (result.flows === 'expected') {
    sentences.push(
      'In expected flows, trips and relocations are means a day, and may be fractions.',
    );
  }
  return [...sentences, MARKET_RULES[result.market]];
}
