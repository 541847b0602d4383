import { buildRenderer } from './build-renderer.ts';
import { installChromiumIfMissing } from './chromium.ts';
import { temporaryFolder } from './folders.ts';

/** Builds the page once for all the end-to-end tests of a run, unless a built one is named. */
export default async function setUp() {
  installChromiumIfMissing();
  if (process.env.CARSHARE_TEST_RENDERER) return undefined;
  const folder = temporaryFolder();
  await buildRenderer(folder.path);
  process.env.CARSHARE_TEST_RENDERER = folder.path;
  return folder.remove;
}
