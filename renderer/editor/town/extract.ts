import type { FileContents } from '../../../src-core/api/contract/index.ts';
import { openFiles } from '../../api/index.ts';
import { EXTRACT_ENDINGS, useExtracts } from '../../ui/incoming-files.ts';
import { useSession } from '../session/provide.ts';

export async function chooseExtract(): Promise<FileContents | undefined> {
  const title = 'Choose an OpenStreetMap extract';
  const [file] = await openFiles({ title, extensions: EXTRACT_ENDINGS });
  return file;
}

/** Two ways to have `RoadsDialog` measure the open scenario's roads. */
export function useMeasuring(): Record<'withNewExtract' | 'again', () => Promise<void>> {
  const extracts = useExtracts();
  const { summary } = useSession();

  async function withNewExtract(): Promise<void> {
    extracts.offered = await chooseExtract();
  }

  async function again(): Promise<void> {
    if (extracts.used?.scenarioId === summary.value.id) extracts.offered = extracts.used.file;
    else await withNewExtract();
  }

  return { withNewExtract, again };
}
