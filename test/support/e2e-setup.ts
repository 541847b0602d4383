import { buildRenderer } from './build-renderer.ts';
import { installChromiumIfMissing } from './chromium.ts';
import { temporaryFolder } from './folders.ts';

/** Builds the page once for all the end-to-end tests of a run. */
export default async function setUp() {
  installChromiumIfMissing();
  const folder = temporaryFolder();
  await buildRenderer(folder.path);
  process.env.CARSHARE_TEST_RENDERER = folder.path;
  return folder.remove;
}
