import { describe, expect, it } from 'vitest';
import { studyFigures } from '../../../../src-core/presentation/charts/study/figures.ts';
import { profitByMarketChart } from '../../../../src-core/presentation/charts/study/market-chart.ts';
import { LIGHT_THEME } from '../../../../src-core/presentation/charts/theme.ts';
import { summariseStudy } from '../../../../src-core/presentation/study/summary.ts';
import { smallStudy } from '../../../model/study/small-study.ts';

const summary = summariseStudy(smallStudy());
const dataOf = (option) => option.series.map((series) => series.data);
const numberOf = ({ title }) => title.match(/^Figure (\w+)/)[1];

function figure(number, source = summary) {
  return studyFigures(source, LIGHT_THEME).find((entry) => numberOf(entry) === number).option;
}

describe("a study's figures", () => {
  it("are the paper's 3 to 7", () => {
    const numbers = studyFigures(summary, LIGHT_THEME).map(numberOf);
    expect(numbers).toEqual(['3', '4a', '4b', '5a', '5b', '6a', '6b', '7a', '7b']);
  });

  it("set both operators' spaces under the single operator's, in the order of demand", () => {
    expect(dataOf(figure('4a', { ...summary, demand: [2, 1, 3] }))).toEqual([
      [1, 2, 2],
      [0, 0, 0],
      [0.5, 1.5, 1.5],
    ]);
  });

  it('draw no multiplier where the single operator serves nothing', () => {
    const study = smallStudy();
    study.results.splice(1, 1);
    const option = figure('5b', summariseStudy(study));
    expect(dataOf(option)[0]).toEqual([4, NaN, NaN]);
    expect(option.tooltip.formatter({ dataIndex: 1 })).toContain('undefined');
  });

  it('keep a station name as text in a tooltip', () => {
    const option = figure('3', { ...summary, stations: ['<img src=x>', 'B', 'C'] });
    expect(option.tooltip.formatter({ dataIndex: 0 })).toContain('&lt;img src=x&gt;');
  });

  it('set each market under the single optimum', () => {
    const [, follower, optimum] = dataOf(profitByMarketChart(summary, LIGHT_THEME));
    expect(follower).toEqual([NaN, 0, 0]);
    expect(optimum).toEqual([185.8, 185.8, 185.8]);
  });
});
