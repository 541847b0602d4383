import type { Flows, Market, PlanTarget } from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import { provenanceTables } from '../import.ts';
import { marketOperators } from '../names.ts';
import { inputCaveats } from '../provenance.ts';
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
  const names = marketOperators(scenario, scenario.operators.length);
  const used = [...settings[0].keys()].filter((row) => settings.some((own) => !own[row].isAbsent));
  return {
    title: 'Prices, costs and limits',
    note: scenario.currency ? `Money is in ${scenario.currency}.` : undefined,
    columns: [
      { label: 'Setting', unit: 'text' },
      ...names.map((label): Column => ({ label, unit: 'plain' })),
    ],
    rows: used.map((row) => [settings[0][row].label, ...settings.map((own) => own[row].value)]),
  };
}

/** The scenario without the operators that take no part in a market. */
export function asInMarket(scenario: Scenario, market?: Market): Scenario {
  return market === 'single'
    ? { ...scenario, operators: scenario.operators.slice(0, 1) }
    : scenario;
}

/** Of every operator, unless a market is given. */
export function assumptionTables(whole: Scenario, market?: Market): Table[] {
  const scenario = asInMarket(whole, market);
  return [
    settingsTable('The scenario', scenarioSettings(scenario)),
    priceTable(scenario),
    ...(scenario.importedFrom ? provenanceTables(scenario.importedFrom) : []),
  ];
}

export function optionsTable(run: Run): Table {
  return settingsTable('The run', runSettings(run));
}

function stepModelAssumptions(scenario: Scenario, flows?: Flows): string[] {
  const hasDuty = scenario.operators.some(({ minServedShare }) => minServedShare);
  const sentences = [
    'The plan was made in the step model, which knows the day’s demand in advance and serves only ' +
      `the trips that pay${hasDuty ? ', or that a duty asks for' : ''}.`,
  ];
  if (scenario.closing === 'open') {
    sentences.push('In the step model, nobody pays to bring the cars back at night.');
  }
  if (flows === 'expected') {
    sentences.push('In expected flows, its trips and relocations are means, and may be fractions.');
  }
  return sentences;
}

/** What the models take for granted, which no table of inputs shows. */
export function assumptionSentences(run: {
  scenario: Scenario;
  result: { market: Market; flows?: Flows; planFor?: PlanTarget };
}): string[] {
  const { scenario, result } = run;
  const response = scenario.priceResponse
    ? `Demand answers prices with an assumed elasticity of ${scenario.priceResponse.elasticity}`
    : 'Total demand does not respond to prices';
  return [
    'The forecast runs each day by the minute. Every booking that finds a car and a space is ' +
      'served, the dispatcher cannot see ahead, and cars are brought back each night at a cost.',
    ...(result.planFor === 'operation' ? [] : stepModelAssumptions(scenario, result.flows)),
    `${response}, and a traveller who is not served is lost.`,
    MARKET_RULES[result.market],
    ...inputCaveats(scenario),
  ];
}
