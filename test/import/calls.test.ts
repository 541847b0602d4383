import { describe, expect, it } from 'vitest';
import { testCore } from '../support/core.ts';
import { threeStations } from '../support/scenarios.ts';
import { csv, file, grid, MEAN_DAY, STATION_CSV } from './orders.ts';

async function hold(core, contents) {
  const held = Object.entries(contents).map(([name, content]) =>
    core.call('import.hold', { file: file(name, content) }),
  );
  return (await Promise.all(held)).map(({ id }) => id);
}

describe('the import calls', () => {
  it('store nothing until the save, which also remembers the chosen columns', async () => {
    const core = testCore();
    const lender = await core.call('scenarios.create', {
      scenario: threeStations({ currency: 'EUR' }),
    });
    const fileIds = await hold(core, {
      'orders.csv': csv(grid()),
      'stations.csv': STATION_CSV,
      'empty.csv': '',
    });

    const [orders, , empty] = await core.call('import.inspect', { fileIds });
    expect(empty.error.message).toBe('empty.csv is empty.');
    await expect(core.call('import.save', { fileIds })).rejects.toThrow('empty.csv is empty.');
    fileIds.pop();
    expect((await core.call('import.preview', { fileIds })).scenario.demand).toEqual(MEAN_DAY);
    expect(await core.call('scenarios.list', {})).toHaveLength(1);

    const [{ signature, layout }] = orders.tables;
    const layouts = {
      [signature]: { ...layout, columns: { ...layout.columns, fromId: 3, toId: 2 } },
    };
    const { id } = await core.call('import.save', {
      fileIds,
      options: { layouts },
      likeId: lender.id,
    });
    const { scenario } = await core.call('scenarios.get', { id });
    expect(scenario).toMatchObject({ currency: 'EUR', history: { length: 2 } });
    expect(scenario.demand[0]).toMatchObject({ from: '102', to: '101' });
    expect(await core.call('import.layouts', {})).toEqual(layouts);

    await core.call('import.release', { fileIds });
    await expect(core.call('import.preview', { fileIds })).rejects.toMatchObject({
      code: 'not-found',
    });
  });

  it('report progress, and save nothing once cancelled', async () => {
    const core = testCore();
    const [header, ...rows] = csv(grid()).split('\n');
    const fileIds = await hold(core, {
      'orders.csv': header + `\n${rows.join('\n')}`.repeat(100_000),
      'stations.csv': STATION_CSV,
    });
    core.subscribe(({ name, payload }) => {
      if (name === 'import.progress') core.call('tasks.cancel', { taskId: payload.taskId });
    });
    await expect(core.call('import.save', { fileIds, taskId: 'one' })).rejects.toMatchObject({
      code: 'cancelled',
    });
    expect(await core.call('scenarios.list', {})).toEqual([]);
  });
});
