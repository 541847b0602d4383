import { formatFigure } from '../../presentation/format.ts';
import { relativeGap } from '../../model/result.ts';
import type { GenerationPoint, SearchPoint, TracePoint } from '../../model/trace.ts';

const money = (amount: number): string => formatFigure(amount, 'money');
const percent = (share: number): string => formatFigure(share, 'percent');

function describeSearch({ phase, profits, bounds, regret }: SearchPoint): string[] {
  const parts = [phase];
  if (profits.length > 0) parts.push(`profit ${profits.map(money).join(' and ')}`);
  const last = profits.length - 1;
  if (Number.isFinite(bounds[last])) {
    parts.push(`gap ${percent(relativeGap(profits[last], bounds[last]))}`);
  }
  if (regret !== undefined) parts.push(`regret ${percent(regret)}`);
  return parts;
}

function describeGeneration({ level, upperGeneration, best }: GenerationPoint): string[] {
  const whose = level === 'upper' ? 'best' : "follower's best";
  return [`Generation ${upperGeneration}`, `${whose} ${money(best)}`];
}

export function describeProgress(point: TracePoint): string {
  const parts = point.kind === 'search' ? describeSearch(point) : describeGeneration(point);
  return `${Math.floor(point.seconds)} s  ${parts.join(', ')}`;
}
