// Adds one to a counter in a scenario's notes many times, reading it again after each conflict.
import { openLibrary } from '../../../src-core/library/library.ts';

const [folder, id, times] = process.argv.slice(2);
const { scenarios } = openLibrary(folder);

process.send('ready');
process.once('message', () => {
  for (let done = 0; done < Number(times);) {
    const { revision, notes } = scenarios.get(id);
    try {
      scenarios.update(id, revision, { notes: String(Number(notes) + 1) });
      done++;
    } catch (error) {
      if (error.code !== 'conflict') throw error;
    }
  }
  process.disconnect();
});
