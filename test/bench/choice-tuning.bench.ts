import { mean, sum } from '../../src-core/model/numbers.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { createDeadline } from '../../src-core/solvers/engine.ts';
import { CHOICE_PARAMETERS } from '../../src-core/solvers/optimizer/choice/parameters.ts';
import { solveChoice } from '../../src-core/solvers/optimizer/choice/solve-choice.ts';
import { measuredRegret } from './optimizer/measured-regret.ts';
import { percent, seconds } from './optimizer/measuring.ts';

const CITY_COUNT = 30;

/** Each value, turned off or far down. `TUNING` may name some of them, with commas between. */
const ABLATIONS = {
  looksPerEpoch: 3,
  iterationsPerLook: 20,
  damping: 1,
  priceStep: 0.75,
  epochsPerPricing: 1,
  calmEpochs: 1,
  mostEpochs: 12,
  trialEpochs: 5,
  leastGain: 0.05,
  heldShares: [0],
  aggressions: [1],
  stationsPerPass: 0,
  mostPasses: 1,
  deterringAggressions: [],
  diveRounds: 1,
  searchWork: 0,
  leaderRoundingLoss: 1,
  deterringRoundingLoss: 0.005,
  replyResolution: 0.005,
  replyRounds: 0,
  closeCall: Infinity,
  mostAggressionAtScale: Infinity,
  epochsBeforeClosing: 0,
  restTolerance: 0.005,
  aggressionOnceFixed: Infinity,
  sturdierBy: Infinity,
  mostTargetings: 0,
  barrierInRoundingLosses: 1,
  deterrableBarriers: Infinity,
};

/** Small cities: roomy and tight, busy and thin, some with a third operator, openings or keen travellers. */
function city(seed) {
  const stationCount = 7 + (seed % 4);
  const { operators, stations, ...rest } = generateCity({
    seed,
    stations: stationCount,
    steps: 10,
    trips: stationCount * [25, 50, 80][seed % 3],
    capacity: [14, 24, 60, 24, 40][seed % 5],
    closing: seed % 2 ? 'open' : 'restore',
  });
  const third = seed % 6 === 0 ? [{ ...operators[1], name: 'Third', carPerDay: 12 }] : [];
  return parseScenario({
    ...rest,
    operators: [...operators, ...third],
    stations: stations.map((one) => (seed % 7 === 3 ? { ...one, openPerDay: 10 * seed } : one)),
    choiceSet: seed % 4 === 0 ? 'present' : 'all',
    choiceWeights: { cost: 1, cars: seed % 7 === 5 ? 2 : 1, spaces: 1 },
  });
}

/** It notes which values the solve reads, since no other can change it. */
async function solveOne(scenario, values) {
  const read = new Set();
  const parameters = new Proxy(values, { get: (_, name) => read.add(name) && values[name] });
  const options = resolveOptions(scenario, { market: 'choice' });
  const job = { scenario, options, deadline: createDeadline(), progress() {} };
  const start = process.threadCpuUsage();
  const { plans, takeTurns, singleOptimum } = await solveChoice(job, parameters, 1);
  const { user, system } = process.threadCpuUsage(start);
  const regrets = [];
  for (const profile of [plans, takeTurns.plans])
    regrets.push(await measuredRegret(scenario, profile, singleOptimum));
  return { scenario, read, profit: plans[0].profit, regrets, cpuSeconds: (user + system) / 1e6 };
}

function describe(runs, usual) {
  const ratios = runs.map(({ profit }, at) => profit / usual[at].profit);
  const regrets = runs.flatMap((run) => run.regrets);
  return (
    `leader ${percent(mean(ratios))} (${percent(Math.min(...ratios))} to ${percent(Math.max(...ratios))}), ` +
    `mean regret ${percent(mean(regrets))}, ${regrets.filter((regret) => regret > 0.01).length} over 1%, ` +
    seconds(sum(runs.map((run) => run.cpuSeconds)))
  );
}

export async function* measure() {
  const usual = [];
  for (let seed = 1; seed <= CITY_COUNT; seed++)
    usual.push(await solveOne(city(seed), CHOICE_PARAMETERS));
  yield { name: `${CITY_COUNT} generated cities`, measured: describe(usual, usual) };
  for (const name of process.env.TUNING?.split(',') ?? Object.keys(ABLATIONS)) {
    const changed = { ...CHOICE_PARAMETERS, [name]: ABLATIONS[name] };
    const runs = [];
    for (const run of usual)
      runs.push(run.read.has(name) ? await solveOne(run.scenario, changed) : run);
    yield { name: `\`${name}\` ${ABLATIONS[name]}`, measured: describe(runs, usual) };
  }
}
