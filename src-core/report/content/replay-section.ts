import {
  holdOutChart,
  replayLossChart,
  replayProfitChart,
} from '../../presentation/charts/replay.ts';
import { replayServiceChart } from '../../presentation/charts/replay.ts';
import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import type { ReplayedRun } from '../../presentation/replay/replayed-run.ts';
import { replaySentences } from '../../presentation/replay/summary.ts';
import {
  holdOutTable,
  replayDayTable,
  replayProfitTable,
} from '../../presentation/replay/tables.ts';
import { CHART_HEIGHT, chartBlock, tableBlock, type Block, type Section } from '../document.ts';

function holdOutBlocks(run: ReplayedRun): Block[] {
  const { holdOut } = run.replay;
  if (!holdOut) return [];
  const chart = holdOutChart(run, holdOut, PRINT_THEME);
  return [
    tableBlock(holdOutTable(run, holdOut)),
    chartBlock('From promise to held-out days', chart, CHART_HEIGHT.low),
  ];
}

export function replaySection(run: ReplayedRun): Section {
  return {
    title: run.replay.source === 'history' ? 'Replay on observed days' : 'Replay on random days',
    blocks: [
      { kind: 'list', items: replaySentences(run) },
      tableBlock(replayProfitTable(run)),
      chartBlock('Profit by day', replayProfitChart(run, PRINT_THEME)),
      ...holdOutBlocks(run),
      chartBlock(
        'Trips by day, first come',
        replayServiceChart(run, PRINT_THEME),
        CHART_HEIGHT.low,
      ),
      chartBlock('Where trips were lost', replayLossChart(run, PRINT_THEME)),
      tableBlock(replayDayTable(run)),
    ],
  };
}
