import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Cancellations } from '../../src-core/api/cancellations.ts';
import { CALLS } from '../../src-core/api/contract/index.ts';
import { fileName } from '../../src-core/api/handlers/file-name.ts';
import { checkResult } from '../../src-core/model/check/check.ts';
import { runInState, testCore } from '../support/core.ts';
import { testFolder } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

const jsonFile = (document) => ({
  name: 'city.json',
  bytes: Buffer.from(JSON.stringify(document)),
});
const parseFile = ({ bytes }) => JSON.parse(new TextDecoder().decode(bytes));

describe('the core', () => {
  it('solves a sample, and has the scenario and the run after a restart', async () => {
    const folder = testFolder();
    const first = testCore(folder);
    const [sample] = await first.call('samples.list');
    const scenario = await first.call('samples.add', { id: sample.id });
    const { id } = await first.call('runs.start', { scenarioId: scenario.id });
    const run = await runInState(first, id, 'finished');
    expect(first.events).toContainEqual({ name: 'runs.changed', payload: { ids: [id] } });
    await first.close();

    const { call } = testCore(folder);
    expect(await call('runs.get', { id })).toEqual(run);
    expect(await call('runs.trace', { id })).not.toEqual([]);
    expect(await call('scenarios.list')).toMatchObject([
      { id: scenario.id, latestRun: { id, profits: [run.result.plans[0].profit] } },
    ]);
    const exported = async (part) => parseFile(await call('runs.exportFile', { id, part }));
    expect(checkResult(await exported('scenario'), await exported('result'))).toEqual([]);
  });

  it('starts on a damaged library, says so, and restores a backup', async () => {
    const sound = testCore();
    await sound.call('settings.set', { key: 'theme', value: { mode: 'dark' } });
    const file = await sound.call('library.backUp');
    const folder = testFolder();
    writeFileSync(join(folder, 'library.sqlite'), 'Not a database.');

    const { call, events } = testCore(folder);
    expect(await call('library.status')).toMatchObject({ state: 'damaged' });
    await expect(call('scenarios.list')).rejects.toMatchObject({ code: 'storage' });
    expect(await call('library.listBackups')).toEqual([]);
    const status = await call('library.restore', { file });
    expect(status.state).toBe('ready');
    expect(events).toContainEqual({ name: 'library.status', payload: status });
    expect(await call('settings.get', { key: 'theme' })).toEqual({ mode: 'dark' });
    await call('settings.set', { key: 'theme', value: null });
    expect(await call('settings.get', { key: 'theme' })).toBeNull();
  });

  it('acknowledges a change even if a listener throws', async () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    const { call, subscribe } = testCore();
    subscribe(() => {
      throw new Error('The window is gone.');
    });
    const summary = await call('scenarios.create', { scenario: threeStations() });
    expect(await call('scenarios.list')).toEqual([summary]);
    expect(warning).toHaveBeenCalled();
  });
});

describe('a scenario file', () => {
  it('comes out as it went in, with a warning for a field that the model ignores', async () => {
    const { call } = testCore();
    const scenario = threeStations({ name: 'A/B: "test"', closng: 'restore' });
    const { summary, warnings } = await call('scenarios.importFile', { file: jsonFile(scenario) });
    expect(warnings).toEqual([expect.stringContaining('closng')]);
    const file = await call('scenarios.exportFile', { id: summary.id });
    expect(file.name).toBe('A B test.json');
    expect(parseFile(file)).toEqual(scenario);
  });

  it('in a code page that had to be guessed comes with a warning', async () => {
    const bytes = Buffer.from(JSON.stringify(threeStations({ name: 'Gare de Genève' })), 'latin1');
    const file = { name: 'city.json', bytes };
    const { summary, warnings } = await testCore().call('scenarios.importFile', { file });
    expect(summary.name).toBe('Gare de Genève');
    expect(warnings).toHaveLength(1);
  });

  it('without a name is listed under the name of its file', async () => {
    const file = jsonFile(threeStations({ name: ' ' }));
    expect((await testCore().call('scenarios.importFile', { file })).summary.name).toBe('city');
  });

  const base = threeStations();
  const withRow = (change) => jsonFile({ ...base, demand: [{ ...base.demand[0], ...change }] });
  const negativePrice = { ...base, operators: [{ ...base.operators[0], pricePerKm: -1 }] };
  it.each([
    ['malformed JSON', { name: 'city.json', bytes: Buffer.from('{ "name": ') }, /JSON/],
    ['an unknown station', withRow({ to: 'Z' }), /demand\[0\]\.to .*"Z"/],
    ['a negative price', jsonFile(negativePrice), /pricePerKm must not be negative/],
    ['a step outside the day', withRow({ step: 99 }), /step is 99, outside the day/],
    ['a newer format version', jsonFile({ ...base, version: 3 }), /Update Carshare Planner/],
  ])('with %s is refused, and leaves the library as it was', async (_, file, cause) => {
    const { call, events } = testCore();
    const { path } = await call('library.status');
    const before = readFileSync(path);
    const error = await call('scenarios.importFile', { file }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'bad-input', message: expect.stringMatching(cause) });
    expect(error.message).toContain('city.json');
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(events).toEqual([]);
  });
});

describe('arguments', () => {
  it('are checked for every call: its whole, each of its fields, and strangers', async () => {
    const { dispatch } = testCore();
    for (const [name, { args }] of Object.entries(CALLS)) {
      const fields = [...Object.keys(args.shape), 'stranger'];
      const refusal = (input) => dispatch(name, input).catch((error) => error);
      expect((await refusal('text')).message).toMatch(`The call ${name} is not valid`);
      for (const field of fields) {
        const { code, problems } = await refusal({ [field]: Symbol('wrong') });
        const isNamed = ({ path, message }) => path[0] === field || message.includes(field);
        expect({ name, field, code, isNamed: problems?.some(isNamed) }).toEqual({
          name,
          field,
          code: 'bad-input',
          isNamed: true,
        });
      }
    }
  });

  it.each(['nothing.here', 'constructor', '__proto__', 7, undefined])(
    'cannot name the call %s',
    async (name) => {
      await expect(testCore().dispatch(name, {})).rejects.toThrow('There is no call named');
    },
  );

  it.each([
    ['scenarios.get', { id: 'gone' }],
    ['runs.start', { scenarioId: 'gone' }],
    ['runs.cancel', { id: 'gone' }],
    ['runs.trace', { id: 'gone' }],
    ['experiments.resume', { id: 'gone' }],
    ['samples.add', { id: 'gone' }],
  ])('of %s may name what is not there', async (name, args) => {
    await expect(testCore().call(name, args)).rejects.toMatchObject({ code: 'not-found' });
  });
});

describe('a cancel', () => {
  it('reaches the pending call with that id, and no other', async () => {
    const cancellations = new Cancellations();
    const wasAborted = (taskId) =>
      cancellations.during(taskId, async (signal) => {
        await new Promise(setImmediate);
        return signal.aborted;
      });
    const calls = Promise.all(['a', 'b', undefined].map(wasAborted));
    cancellations.cancel('a');
    expect(await calls).toEqual([true, false, false]);
  });
});

describe('a suggested file name', () => {
  it.each([
    ['北京 2022', '北京 2022.pdf'],
    ['../../up\\there', 'up there.pdf'],
    ['What if?\n', 'What if.pdf'],
    ['CON', '_CON.pdf'],
    [' . ', 'Untitled.pdf'],
    ['🚗'.repeat(99), `${'🚗'.repeat(60)}.pdf`],
  ])('for %j is one that every system takes', (title, expected) => {
    expect(fileName(title, 'pdf')).toBe(expected);
  });
});
