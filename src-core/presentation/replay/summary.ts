import { stationNames } from '../names.ts';
import { formatCount, formatFigure } from '../format.ts';
import { mean, sum } from '../../model/numbers.ts';
import type { HoldOut, PlanTrial, Replay } from '../../model/replay/replay.ts';
import type { Losses } from '../../model/simulation.ts';
import { replayedOperators, stationsByLoss, type ReplayedRun } from './replayed-run.ts';

const money = (amount: number): string => formatFigure(amount, 'wholeMoney');

/** Such as "20 observed days". */
export function describeDays({ days, source }: Replay): string {
  return formatCount(days.length, source === 'history' ? 'observed day' : 'random day');
}

function earnings(run: ReplayedRun): string[] {
  const { promisedProfit, meanProfit } = run.replay;
  return replayedOperators(run).map((name, operator, all) => {
    if (sum(run.result.plans[operator].spaces) === 0) return `${name} has no spaces in this plan.`;
    const plan = all.length > 1 ? `The plan of ${name}` : 'The plan';
    const promise = `${money(promisedProfit[operator])} ${run.scenario.currency}`.trim();
    const foresight = meanProfit.foresight
      ? `${money(meanProfit.foresight[operator])} with foresight, and `
      : '';
    return (
      `${plan} promises ${promise} a day. Over ${describeDays(run.replay)} it earns ${foresight}` +
      `${money(meanProfit.firstCome[operator])} when travellers book first come, first served.`
    );
  });
}

function losses({ scenario, replay }: ReplayedRun): string {
  const worst = stationsByLoss(replay).at(0);
  if (worst === undefined) return 'No trip is lost for want of a car or a space.';
  const demand = formatCount(mean(replay.days.map((day) => day.demand)), 'trip');
  const lost = (cause: keyof Losses<number>): string =>
    formatFigure(mean(replay.days.map((day) => day.lost[cause])), 'count');
  return (
    `Of ${demand} a day, first come loses ${lost('noCar')} for want of a car and ` +
    `${lost('noSpace')} for want of a space, most of all at ${stationNames(scenario)[worst]}.`
  );
}

function holdOutVerdict({ dates, meanDayPlan, historyPlan }: HoldOut): string[] {
  const foresight = (trial: PlanTrial): string => money(sum(trial.heldOutProfit.foresight ?? []));
  const firstCome = (trial: PlanTrial): string => money(sum(trial.heldOutProfit.firstCome));
  const together = historyPlan.cars.length > 1 ? ', for all operators together' : '';
  const verdict =
    `On the ${formatCount(dates.length, 'held-out day')}, this plan earns ` +
    `${foresight(historyPlan)} a day with foresight against the mean-day plan's ` +
    `${foresight(meanDayPlan)}, and ${firstCome(historyPlan)} against ` +
    `${firstCome(meanDayPlan)} first come${together}.`;
  const caveat = 'The mean-day plan was stopped at its time limit, so a better one may exist.';
  return meanDayPlan.status === 'time-limit' ? [verdict, caveat] : [verdict];
}

/** What a replay shows, in a few sentences. */
export function replaySentences(run: ReplayedRun): string[] {
  const { holdOut, market } = run.replay;
  const sentences = [...earnings(run), losses(run), ...(holdOut ? holdOutVerdict(holdOut) : [])];
  if (market === 'choice') {
    sentences.push(
      'The choice market has no foresight figure. Here a traveller whose first choice is full ' +
        'tries another operator, which the promise does not count on.',
    );
  }
  return sentences;
}
