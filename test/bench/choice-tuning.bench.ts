import { mean, sum } from '../../src-core/model/numbers.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { createDeadline } from '../../src-core/solvers/engine.ts';
import { CHOICE_PARAMETERS } from '../../src-core/solvers/optimizer/choice/parameters.ts';
import { solveChoice } from '../../src-core/solvers/optimizer/choice/solve-choice.ts';
import { percent, seconds } from './optimizer/measuring.ts';

const CITY_COUNT = 24;

/** Each value, turned off or far down. `TUNING` may name some of them, with commas between. */
const ABLATIONS = {
  looksPerEpoch: 3,
  iterationsPerLook: 20,
  damping: 1,
  priceStep: 0.75,
  tripStep: 1,
  routeStep: 1,
  epochsPerPricing: 1,
  calmEpochs: 1,
  mostEpochs: 12,
  trialEpochs: 5,
  trialTolerance: 0.05,
  leastGain: 0.05,
  heldShares: [0],
  aggressions: [1],
  stationsPerPass: 0,
  mostPasses: 1,
  deterringAggressions: [],
  targetedAggression: 1,
  diveRounds: 1,
  moveEpochs: 1,
  pairTrials: 0,
  searchWork: 0,
  leaderRoundingLoss: 1,
  deterringRoundingLoss: 0.005,
  aimedRegret: 0.005,
  adaptingRounds: 0,
  rigidRounds: 0,
};

/** Small cities: roomy and tight, busy and thin, with either closing and choice set. */
function city(seed) {
  const stations = 7 + (seed % 4);
  const { operators, ...rest } = generateCity({
    seed,
    stations,
    steps: 10,
    trips: stations * [25, 50, 80][seed % 3],
    capacity: [14, 24, 60, 24, 40][seed % 5],
    closing: seed % 2 ? 'open' : 'restore',
  });
  const third = seed % 6 === 0 ? [{ ...operators[1], name: 'Third', carPerDay: 12 }] : [];
  const choiceSet = seed % 4 === 0 ? 'present' : 'all';
  return parseScenario({ ...rest, choiceSet, operators: [...operators, ...third] });
}

async function solveAll(cities, parameters) {
  const start = process.cpuUsage();
  const outcomes = [];
  for (const scenario of cities) {
    const options = resolveOptions(scenario, { market: 'choice' });
    const job = { scenario, options, deadline: createDeadline(), progress() {} };
    outcomes.push(await solveChoice(job, parameters, 1));
  }
  const { user, system } = process.cpuUsage(start);
  return { outcomes, cpuSeconds: (user + system) / 1e6 };
}

export async function* measure() {
  const cities = Array.from({ length: CITY_COUNT }, (_, index) => city(index + 1));
  const usual = await solveAll(cities, CHOICE_PARAMETERS);
  const describe = ({ outcomes, cpuSeconds }) => {
    const ratios = outcomes.map(
      ({ plans }, at) => plans[0].profit / usual.outcomes[at].plans[0].profit,
    );
    const unsettled = sum(
      outcomes.map(
        ({ regret, takeTurns }) => Number(regret > 0.01) + Number(takeTurns.regret > 0.01),
      ),
    );
    return (
      `leader ${percent(mean(ratios))} (${percent(Math.min(...ratios))} to ${percent(Math.max(...ratios))}), ` +
      `mean regret ${percent(mean(outcomes.map(({ regret }) => regret)))}, ${unsettled} over 1%, ${seconds(cpuSeconds)}`
    );
  };
  yield { name: `${CITY_COUNT} generated cities`, measured: describe(usual) };
  for (const name of process.env.TUNING?.split(',') ?? Object.keys(ABLATIONS)) {
    const changed = await solveAll(cities, { ...CHOICE_PARAMETERS, [name]: ABLATIONS[name] });
    yield { name: `\`${name}\` ${JSON.stringify(ABLATIONS[name])}`, measured: describe(changed) };
  }
}
