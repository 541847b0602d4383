// Tries one large edit under limits that a test cannot put on its own process, and prints the outcome.
import { randomBytes } from 'node:crypto';
import Sqlite from 'better-sqlite3';
import { openLibrary } from '../../../src-core/library/library.ts';
import { toPlainError } from '../../../src-core/model/errors.ts';

const NOBODY = 65534;
const [folder, user] = process.argv.slice(2);

// Root may write anywhere, so it gives up its rights, once SQLite's binary is loaded.
if (user === 'unprivileged' && process.getuid() === 0) {
  new Sqlite(':memory:').close();
  process.setuid(NOBODY);
}

const library = openLibrary(folder);
const { state } = library.status();
let error;
try {
  const { id, revision, scenario } = library.scenarios.get(library.scenarios.list()[0].id);
  const padding = randomBytes(500_000).toString('hex');
  library.scenarios.save(id, revision, { ...scenario, name: 'After', padding });
} catch (thrown) {
  error = toPlainError(thrown);
}
const names = state === 'unavailable' ? [] : library.scenarios.list().map(({ name }) => name);
console.log(JSON.stringify({ state, error, names }));
