import { cagaOptionsSchema } from '../../model/caga-options.ts';
import type { StudySpec } from '../../model/study/spec.ts';
import { ENGINE_NAMES } from '../names.ts';
import { moneyText, roundedCount, shareText } from '../phrases.ts';
import { basisSentence, forecastText, rangeText } from '../simulation/forecast.ts';
import { formatCount, formatFigure, formatGrowth } from '../format.ts';
import { growthRate } from '../../model/indicators.ts';
import { TOLERANCE } from '../../model/numbers.ts';
import { MARKETS, OPTIMAL_GAP } from '../../model/options.ts';
import { isProven, relativeGap, wasStopped } from '../../model/result.ts';
import { studiedMarkets, type MarketSummary, type StudySummary } from './summary.ts';

function money({ currency }: StudySummary, amount: number): string {
  return moneyText(amount, currency);
}

function aloneSentence(summary: StudySummary, { total, singleOptimum }: MarketSummary): string {
  const { profit, served } = total.mean;
  const earns = `Alone, ${summary.operators[0]} earns ${money(summary, profit)} a day`;
  const opening = `${earns} from ${formatCount(roundedCount(served), 'trip')}`;
  if (!singleOptimum) return `${opening}.`;
  const gap = relativeGap(profit, singleOptimum.bound);
  if (gap <= OPTIMAL_GAP) return `${opening}, which is the proven optimum.`;
  const name = isProven(singleOptimum) ? 'optimum' : 'bound';
  const yardstick = `the proven ${name} of ${money(summary, singleOptimum.bound)}`;
  return `${opening}, ${formatFigure(gap, 'percent')} below ${yardstick}.`;
}

function rivalsSentence(summary: StudySummary, market: string, figures: MarketSummary): string {
  const [leader, follower] = figures.operators.map(({ mean }) => mean);
  const [leaderName, followerName] = summary.operators;
  const reply =
    follower.spaces < TOLERANCE ? 'stays out' : `earns ${money(summary, follower.profit)}`;
  const both = `${leaderName} earns ${money(summary, leader.profit)} and ${followerName} ${reply}`;
  const growth = growthRate(
    figures.total.mean.profit,
    summary.markets.single?.total.mean.profit ?? null,
  );
  const total = growth === null ? '' : `: ${formatGrowth(growth)} in total against one operator`;
  return `In the ${market} market, ${both}${total}.`;
}

function* cautions(summary: StudySummary): Generator<string> {
  const { spec, markets } = summary;
  const runs = studiedMarkets(summary).flatMap(([, figures]) => figures.runs);
  const planned = spec.runs * MARKETS.length;
  if (runs.length < planned) yield `These figures cover ${runs.length} of the ${planned} runs.`;
  const stopped = runs.filter(({ status }) => wasStopped(status));
  if (stopped.length > 0) {
    yield `${formatCount(stopped.length, 'run')} stopped early, with the best plan found by then.`;
  }
  if (summary.optimumBoundsTotal && (markets.priority || markets.choice)) {
    yield (
      'The operators have equal prices and costs, so no market can earn more in total than ' +
      'the single optimum. Any gain from a second operator is profit that the first one missed.'
    );
  }
  if (markets.choice?.flows === 'whole') {
    yield (
      "Whole flows round each operator's share of a trip down, so that a lone traveller " +
      'rides with neither in the choice market. Expected flows keep those trips.'
    );
  }
  if (markets.choice?.flows === 'expected' && markets.single?.flows === 'whole') {
    yield 'The choice market is solved in expected flows, and the other two in whole flows.';
  }
}

function forecastSentences(summary: StudySummary): string[] {
  const forecasts = studiedMarkets(summary).flatMap(([market, { forecast }]) =>
    forecast ? { market, forecast } : [],
  );
  const idealised =
    'The study’s profits are idealised, as in the paper: the day is known in advance.';
  if (forecasts.length === 0) return [idealised];
  const parts = forecasts.map(
    ({ market, forecast }) =>
      `${forecastText(forecast.profit, summary.currency)} in the ${market} market (range ${rangeText(forecast)}, ` +
      `${shareText(forecast.servedShare)} of trips served)`,
  );
  return [
    `On days as they really run, the plans are forecast to earn in all, a day: ${parts.join('; ')}. ` +
      basisSentence(forecasts[0].forecast),
    idealised,
  ];
}

/** What the study found, and what to keep in mind when reading it. */
export function studySentences(summary: StudySummary): string[] {
  const findings = studiedMarkets(summary).map(([market, figures]) =>
    market === 'single'
      ? aloneSentence(summary, figures)
      : rivalsSentence(summary, market, figures),
  );
  return [...findings, ...forecastSentences(summary), ...cautions(summary)];
}

/** Such as "CAGA, 10 runs a market from seed 1, expected flows". */
export function describeStudy(spec: StudySpec): string {
  const { engine, runs, seed, flows, timeLimitSeconds, caga } = spec;
  const parts = [ENGINE_NAMES[engine], `${formatCount(runs, 'run')} a market from seed ${seed}`];
  const isAsPublished = JSON.stringify(caga) === JSON.stringify(cagaOptionsSchema.parse({}));
  if (engine === 'caga' && !isAsPublished) parts.push("parameters other than the paper's");
  if (flows) parts.push(`${flows} flows`);
  if (timeLimitSeconds) parts.push(`at most ${timeLimitSeconds} s a run`);
  return parts.join(', ');
}
