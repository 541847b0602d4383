// Calls the host as the page would, on a large synthetic city, and reports how long each call took.
import { once } from 'node:events';
import { createClient } from '../../../renderer/api/client.ts';
import { createSocket } from '../../../renderer/api/socket.ts';
import { withValueAt } from '../../../renderer/editor/edits/patch.ts';
import { editBetween } from '../../../src-core/model/document-edit.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { LARGE_CITY } from './city.ts';

const REPEATS = 5;

const EDITS = {
  'a price': (s, round) => withValueAt(s, ['operators', 0, 'pricePerKm'], 2 + round),
  "a station's capacity": (s, round) => withValueAt(s, ['stations', round, 'capacity'], 99),
  'a cell of the demand': (s, round) => withValueAt(s, ['demand', 9000 * round, 'trips'], 7),
  'a deleted row': (s, round) => ({ ...s, demand: s.demand.toSpliced(9000 * round, 1) }),
  'a deleted day': (s) => ({ ...s, history: s.history.toSpliced(3, 1) }),
  'an invalid value': (s, round) => ({ ...s, speedKmh: -1 - round }),
};

const city = generateCity(LARGE_CITY);
process.send('ready');
const [url] = await once(process, 'message');
const { call } = createClient(createSocket(() => `${url.replace('http', 'ws')}api`));

const calls = [];
async function timed(name, ...request) {
  const start = performance.now();
  const answer = await call(...request);
  calls.push({ name, time: performance.now() - start });
  return answer;
}

await timed('Starting', 'library.status');
const { id } = await timed('Creating it', 'scenarios.create', { scenario: city });
await timed('Saving it whole', 'scenarios.save', { id, revision: 1, scenario: city });
const file = await timed('Backing up', 'library.backUp');
await timed('Restoring', 'library.restore', { file });
let { scenario, revision, updatedAt } = await timed('Reading it', 'scenarios.get', { id });

const edits = [];
for (const [name, change] of Object.entries(EDITS)) {
  const times = [];
  for (let round = 0; round < REPEATS; round++) {
    const next = change(scenario, round);
    const start = performance.now();
    const edit = editBetween(scenario, next);
    const { summary } = await call('scenarios.edit', { id, revision, updatedAt, edit });
    times.push(performance.now() - start);
    ({ revision, updatedAt } = summary);
    scenario = next;
  }
  edits.push({ name, times: times.sort((a, b) => a - b) });
}

const size =
  `${city.stations.length} stations, ${formatCount(city.demand.length, 'demand row')}, and ` +
  `${formatCount(city.history.flatMap((day) => day.demand).length, 'row')} in ${city.history.length} days`;
process.send({ size, calls, edits });
