import { plannedDays, traceStock } from '../../../src-core/model/ledger.ts';
import { Crew } from '../../../src-core/solvers/crew.ts';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { bestReplies } from '../../../src-core/solvers/optimizer/choice/best-reply.ts';
import { regretOf } from '../../../src-core/solvers/optimizer/choice/equilibrium.ts';
import { ChoiceMarket } from '../../../src-core/solvers/optimizer/choice/market.ts';
import { CHOICE_PARAMETERS } from '../../../src-core/solvers/optimizer/choice/parameters.ts';
import { Stage } from '../../../src-core/solvers/optimizer/choice/stage.ts';
import { choiceCraft } from '../../../src-core/solvers/optimizer/choice/tasks.ts';
import { regretFloor } from '../../../src-core/solvers/regret.ts';

function withStock({ scenario, slots }, plan) {
  const [day] = plannedDays(scenario, slots.network, plan);
  const { stock: levels } = traceStock(slots.network, plan.cars, day);
  const stock = new Float64Array(slots.count).map(
    (_, slot) => levels[slots.stationOf(slot)][slots.stepOf(slot)],
  );
  return { spaces: plan.spaces, cars: plan.cars, stock, plan };
}

/** The regret in these plans by one fixed search. A weakened search would flatter its own plans. */
export async function measuredRegret(scenario, plans, singleOptimum) {
  const parameters = CHOICE_PARAMETERS;
  const market = new ChoiceMarket(scenario, parameters);
  const crew = new Crew(undefined, { scenario, parameters }, 1, choiceCraft);
  const floor = regretFloor(singleOptimum.profit);
  const deadline = createDeadline();
  const stage = new Stage({ market, crew, deadline, floor, onTask() {} }, deadline);
  const { position } = await stage.run('open', undefined, {});
  const feasible = plans.map((plan) => withStock(market, plan));
  return regretOf({ replies: await bestReplies(stage, position, feasible) });
}
