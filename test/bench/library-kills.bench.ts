import { formatCount } from '../../src-core/presentation/format.ts';
import { killRounds } from '../library/kill-rounds.ts';
import { temporaryFolder } from '../support/folders.ts';
import { LARGE_CITY } from './window/city.ts';

const KILLS = Number(process.env.KILLS ?? 1000);

export async function measure() {
  const folder = temporaryFolder();
  try {
    const { faults, acknowledged, finishedRuns, killsInWrites } = await killRounds(
      folder.path,
      KILLS,
      { cityOptions: LARGE_CITY, solveEvery: 20 },
    );
    for (const fault of faults) console.error(fault);
    const measured =
      `${formatCount(faults.length, 'fault')} in ${formatCount(acknowledged, 'change')}, ` +
      `with ${formatCount(finishedRuns, 'finished run')}; ` +
      `${formatCount(killsInWrites, 'kill')} fell inside a write`;
    return [
      {
        name: `${KILLS} kills during edits, saves and runs`,
        target: 'no acknowledged change lost, and every integrity check passed',
        measured,
        met: faults.length === 0,
      },
    ];
  } finally {
    folder.remove();
  }
}
