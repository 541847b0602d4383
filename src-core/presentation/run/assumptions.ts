import type { Flows, Market, PlanTarget } from '../../model/options.ts';
import type { ChoiceSet, Scenario } from '../../model/scenario.ts';
import { provenanceTables } from '../import.ts';
import { listNames, marketOperators } from '../names.ts';
import { shareText } from '../phrases.ts';
import { inputCaveats } from '../provenance.ts';
import type { Run } from './analysis.ts';
import { operatorSettings, runSettings, scenarioSettings, type Setting } from './settings.ts';
import type { Column, Table } from '../table.ts';

const CHOICE_SET_RULES: Record<ChoiceSet, string> = {
  all: 'Travellers weigh every operator on every trip, so even one with no station there draws some away.',
  present: 'Travellers weigh only the operators that hold a space at both ends of their trip.',
};

function marketRules(
  { operators, travellers, choiceSet = 'all' }: Scenario,
  market: Market,
): string[] {
  if (market === 'single') return ['A single operator has the market to itself.'];
  const hasOneFollower = operators.length === 2;
  if (market === 'priority') {
    return [
      hasOneFollower
        ? 'In the priority market, the follower gets the spaces and trips that the leader leaves.'
        : 'In the priority market, each operator gets the spaces and trips that those before it leave.',
    ];
  }
  const answer = hasOneFollower
    ? 'the follower will answer'
    : 'the followers will answer it and each other. Where spaces are short, earlier ones pick first';
  const kinds = travellers?.map(({ name, share }) => `${name} (${shareText(share)})`);
  return [
    'In the choice market, travellers choose an operator by fare, cars at hand and free spaces. ' +
      `The leader plans first, knowing that ${answer}.`,
    CHOICE_SET_RULES[choiceSet],
    ...(kinds ? [`Each kind of traveller has its own weights: ${listNames(kinds)}.`] : []),
  ];
}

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
    ...marketRules(scenario, result.market),
    ...inputCaveats(scenario),
  ];
}
