import { scenarioEconomics, willingTrips } from './economics.ts';
import { badInput } from './errors.ts';
import { buildNetwork, buildTrips } from './network.ts';
import {
  defaultTimeLimit,
  operatorCount,
  runRequestSchema,
  trainingDays,
  type Market,
  type RunOptions,
  type RunRequest,
} from './options.ts';
import { isWholeDemand, type DemandRow, type Scenario } from './scenario.ts';
import { parseWith } from './validation.ts';
import { limitsWithZoneFloor } from './zones.ts';

function checkMarket(scenario: Scenario, { market, engine, flows }: RunOptions): void {
  if (scenario.operators.length < operatorCount(market, scenario)) {
    throw badInput(
      `The ${market} market needs a follower, and this scenario has one operator. ` +
        'Add a second operator, or choose the single market.',
    );
  }
  if (engine === 'caga' && operatorCount(market, scenario) > 2) {
    throw badInput(
      `CAGA is the paper's algorithm for two operators, and this scenario has ${scenario.operators.length}. ` +
        'Choose the optimizer, or keep two operators.',
    );
  }
  if (market === 'choice' && engine === 'optimizer' && flows === 'whole') {
    throw badInput(
      'The optimizer solves the choice market in expected flows only, since a share of one ' +
        'traveller rounds down to none. Choose expected flows, or the caga engine for whole flows.',
    );
  }
  // Throws where pins, the share limit and zone rules leave no room for each other.
  for (let index = 0; index < operatorCount(market, scenario); index++) {
    limitsWithZoneFloor(scenario, market, index);
  }
}

function checkDuties(scenario: Scenario, { market, engine }: RunOptions): void {
  const bound = scenario.operators
    .slice(0, operatorCount(market, scenario))
    .find((one) => one.minServedShare);
  if (!bound) return;
  const duty = `${bound.name}'s duty to serve (minServedShare)`;
  if (market === 'choice') {
    throw badInput(
      `${duty} cannot be kept in the choice market, where travellers decide who serves them. ` +
        'Solve the single or priority market, or remove the duty.',
    );
  }
  if (engine === 'caga') {
    throw badInput(`CAGA cannot keep ${duty}. Choose the optimizer, or remove the duty.`);
  }
}

/** Whether the travellers who will pay each operator's fare still number whole trips. */
function staysWhole(scenario: Scenario, market: Market, days: { demand: DemandRow[] }[]): boolean {
  if (!scenario.priceResponse) return true;
  const network = buildNetwork(scenario);
  const trips = days.flatMap((day) => buildTrips(network, day.demand));
  return scenarioEconomics(scenario)
    .slice(0, operatorCount(market, scenario))
    .every((economics) =>
      willingTrips(economics, trips).every((trip) => Number.isInteger(trip.demand)),
    );
}

function checkOperation({ engine, holdOut }: RunOptions): void {
  if (engine !== 'optimizer') {
    throw badInput(
      "A plan for operation starts from the optimizer. Choose that engine, or plan for demand and simulate CAGA's result.",
    );
  }
  if (holdOut.length > 0) {
    throw badInput(
      'A plan for operation holds every day out in turn by itself. Leave out the days to hold out.',
    );
  }
}

function checkHistory(scenario: Scenario, options: RunOptions): void {
  if (options.planFor === 'operation') return checkOperation(options);
  if (options.planFor === 'demand') {
    if (options.holdOut.length === 0) return;
    throw badInput('Days can be held out only from a plan for history. Plan for history instead.');
  }
  if (options.engine !== 'optimizer' || options.market === 'choice') {
    throw badInput(
      'Planning for history is offered by the optimizer in the single and priority markets. ' +
        'Choose one of those, or plan for demand and replay the result.',
    );
  }
  if (!scenario.history?.length) {
    throw badInput('This scenario has no history. Import it from orders, or plan for demand.');
  }
  const dates = new Set(scenario.history.map((day) => day.date));
  const stranger = options.holdOut.find((date) => !dates.has(date));
  if (stranger) throw badInput(`The held-out day ${stranger} is not in the scenario's history.`);
  if (trainingDays(scenario, options.holdOut).length === 0) {
    throw badInput('Every day is held out. Leave at least one day to plan for.');
  }
}

/** Fills in the defaults, and refuses what is not offered with what to do instead. */
export function resolveOptions(scenario: Scenario, request: RunRequest = {}): RunOptions {
  const parsed = parseWith(runRequestSchema, request, 'The run');
  const days = parsed.planFor === 'history' ? trainingDays(scenario, parsed.holdOut) : [scenario];
  const wholeRows = days.every((day) => isWholeDemand(day.demand));
  const wholeDemand = wholeRows && staysWhole(scenario, parsed.market, days);
  const isGame = parsed.market === 'choice' && parsed.engine === 'optimizer';
  const flows = parsed.flows ?? (wholeDemand && !isGame ? 'whole' : 'expected');
  const options: RunOptions = { ...parsed, flows };
  options.timeLimitSeconds ??= defaultTimeLimit(options.engine, options.market, options.planFor);

  checkMarket(scenario, options);
  checkDuties(scenario, options);
  checkHistory(scenario, options);
  if (flows === 'whole' && wholeRows && !wholeDemand) {
    throw badInput(
      "Whole flows need whole trips, and the price response makes demand fractional at fares other than today's. " +
        'Choose expected flows.',
    );
  }
  if (flows === 'whole' && !wholeRows) {
    throw badInput(
      'Whole flows need whole trips, and this demand is fractional (a mean day). ' +
        'Choose expected flows, or import the orders as a whole-trip typical day.',
    );
  }
  return options;
}
