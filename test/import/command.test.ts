import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readScenarioFile } from '../../src-core/files/documents.ts';
import { carshare } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { THREE_STATIONS_PATH, threeStations } from '../support/scenarios.ts';
import { csv, grid, STATION_CSV } from './orders.ts';

let folder;
beforeAll(() => (folder = temporaryFolder()));
afterAll(() => folder.remove());

function write(name, content) {
  writeFileSync(folder.file(name), content);
  return folder.file(name);
}

const run = (orders, out, ...flags) =>
  carshare([
    'import',
    write('orders.csv', orders),
    '--stations',
    write('stations.csv', STATION_CSV),
    '--out',
    folder.file(out),
    ...flags,
  ]);

describe('carshare import', () => {
  it('writes a scenario on borrowed terms, and prints its account as JSON', async () => {
    const { code, stdout } = await run(
      csv(grid()),
      'city.json',
      '--like',
      THREE_STATIONS_PATH,
      '--end',
      '22:00',
      '--json',
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      rows: 6,
      used: 5,
      days: 2,
      skipped: { 'outside-hours': 1 },
    });
    const { operators, speedKmh } = threeStations();
    expect(readScenarioFile(folder.file('city.json'))).toMatchObject({
      name: 'orders',
      operators,
      speedKmh,
      time: { steps: 16 },
    });
  });

  it('names the flag that settles a question, and writes nothing', async () => {
    const { code, stderr } = await run(
      'start,end,from,to\n01/02/2022 08:00,01/02/2022 08:20,101,102',
      'none.json',
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(/orders\.csv line 2: .* Use --date-order dmy\|mdy\|ymd\./);
    expect(existsSync(folder.file('none.json'))).toBe(false);
  });

  it('remembers named columns in a file of layouts', async () => {
    const layouts = ['--layouts', folder.file('layouts.json')];
    await run(
      csv(grid()),
      'first.json',
      ...layouts,
      '--column',
      'from-id=to_id',
      '--column',
      'to-id=from_id',
    );
    const { stdout } = await run(csv(grid()), 'second.json', ...layouts);
    expect(stdout).toContain('from-id="to_id"');
    expect(readFileSync(folder.file('second.json'))).toEqual(
      readFileSync(folder.file('first.json')),
    );
  });

  it.each([
    [['--start', '6'], 'must be a time such as 06:00'],
    [['--column', 'origin=x'], 'It must be ROLE=HEADER'],
    [['--distances', 'absent.csv'], 'Cannot read absent.csv: there is no such file'],
  ])('refuses %j', async (flags, message) => {
    expect(await run(csv(grid()), 'none.json', ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
