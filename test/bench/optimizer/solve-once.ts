// Run as a process of its own, so that each solve starts cold and has its own peak of memory.
import { readScenarioFile } from '../../../src-core/files/documents.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { peakMegabytes } from '../peak-memory.ts';

const [path, request] = process.argv.slice(2);
const trace = [];
const result = await solve(await readScenarioFile(path), JSON.parse(request), (point) =>
  trace.push(point),
);
const { market, status, seconds, regret } = result;
const plans = result.plans.map((plan) => ({
  ...plan,
  served: [],
  relocations: [],
  days: undefined,
}));
console.log(
  JSON.stringify({ market, status, seconds, regret, plans, trace, megabytes: peakMegabytes() }),
);
