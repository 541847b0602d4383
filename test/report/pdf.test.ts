import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src-core/model/numbers.ts';
import { createTypesetter } from '../../src-core/report/fonts.ts';
import { fitColumns } from '../../src-core/report/pdf/columns.ts';
import { writeReport } from '../../src-core/report/report.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { awkwardTexts, choiceRun, placedStations, singleRun } from '../support/runs.ts';

const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

const pdf = (...runs) => writeReport({ kind: 'runs', runs }, { format: 'pdf' });

/** The text of each page, as another program reads it. */
async function pages(...runs) {
  const input = await pdf(...runs);
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' });
  return text.split('\f').map((page) => page.replace(/ +/g, ' '));
}

it('embeds the Chinese font only where it is needed, and draws no bitmaps', async () => {
  const source = async (run) => Buffer.from(await pdf(run)).toString('latin1');
  const latin = await source(singleRun());
  expect(latin).toMatch(/^%PDF.*Roboto-Regular/s);
  expect(latin).not.toMatch(/NotoSans|\/Subtype \/Image/);
  expect(await source(singleRun(placedStations(['北京', 'B', 'C'])))).toContain('NotoSansSC');
});

it('chooses a font for each character, and owns up to those it lacks', () => {
  const typesetter = createTypesetter();
  expect(typesetter.runs('Łőș Ї\u0000北京e\u0301서')).toEqual([
    { text: 'Łőș Ї ', font: 'Roboto' },
    { text: '北京', font: 'NotoSansSC' },
    { text: 'é', font: 'Roboto' },
    { text: '□', font: 'NotoSansSC' },
  ]);
  expect([...typesetter.missing]).toEqual(['서']);
});

it('splits a wide table into parts that fit, keeping each growth rate with its figure', () => {
  const pair = [
    { label: 'Run', unit: 'money' },
    { label: 'Change', unit: 'growth' },
  ];
  const columns = [{ label: 'Indicator', unit: 'text' }, ...Array(9).fill(pair).flat()];
  const table = { title: '', columns, rows: [['Profit', ...Array(18).fill(1234.5)]] };
  const parts = fitColumns(table, { width: 500, gap: 8, measure: (text) => text.length * 5 });
  expect(parts.flatMap((part) => part.columns.slice(1))).toEqual([...columns.keys()].slice(1));
  for (const part of parts) {
    expect([part.columns[0], part.columns[1] % 2]).toEqual([0, 1]);
    expect(sum(part.widths) + 8 * part.widths.length).toBeCloseTo(500);
  }
});

describe.skipIf(!hasPoppler)('as read by pdftotext', () => {
  it('has the plan and its trust figures on the first page, and the map on the second', async () => {
    const [first, second, ...rest] = await pages(choiceRun());
    for (const part of [
      'This plan loses money',
      'moving first is worth 12.00 CNY',
      'regret 2.00%',
      'Passed',
    ]) {
      expect(first).toContain(part);
    }
    expect(second).toContain('Map of the plan');
    expect(rest.join('')).toContain('carshare solve scenario.json --market choice');
  });

  it('prints Latin, Cyrillic and Chinese names in charts and tables', async () => {
    const names = ['Łódź Győr Iași', 'Київ-Північ', '北京南站'];
    const all = await pages(singleRun(placedStations(names)));
    for (const title of ['Map of the plan', 'All stations']) {
      const page = all.find((text) => text.includes(title));
      for (const name of names) expect(page).toContain(name);
    }
  });

  it('prints markup as text', async () => {
    const text = (await pages(singleRun(awkwardTexts()))).join('');
    expect(text).toContain('<script>alert(2)</script>');
    expect(text).toContain('{a|b} {c} $& "</svg>');
  });

  it('lists every one of 100 stations, under headings on each page', async () => {
    const scenario = generateCity({ stations: 100, trips: 200 });
    const none = (list) => list.map(() => 0);
    const [spaces, served] = [none(scenario.stations), none(scenario.demand)];
    const profit = -scenario.operators[0].spacePerDay;
    const plans = [{ spaces: spaces.with(0, 1), cars: spaces, served, relocations: [], profit }];
    const result = { ...singleRun().result, status: 'heuristic', plans };
    const listed = (await pages({ name: '', scenario, result })).filter((page) =>
      /Id Capacity Spaces/.test(page),
    );
    expect(listed.length).toBeGreaterThan(1);
    for (const { id, capacity } of scenario.stations.slice(1))
      expect(listed.join('')).toContain(` ${id} ${capacity} 0 0 `);
  });
});
