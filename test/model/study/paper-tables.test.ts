import { describe, expect, it } from 'vitest';
import { cellValue } from '../../../src-core/presentation/table.ts';
import { paperTables } from '../../../src-core/presentation/study/paper-tables.ts';
import { PUBLISHED_STUDY } from './published.ts';

const [table5, table6, table7, table8] = paperTables(PUBLISHED_STUDY);

/** The paper rounds its base figures to one decimal, so a derived one can be off by 0.1. */
function expectRow(table, label, columns, printed, scale = 1) {
  const row = table.rows.find(([heading]) => heading.startsWith(label));
  for (const [index, column] of columns.entries()) {
    const value =
      scale * cellValue(row[table.columns.findIndex((entry) => entry.label === column)]);
    expect(Math.abs(value - printed[index]), `${label}, ${column}: ${value}`).toBeLessThan(0.11);
  }
}

const GROWTH = ['Leader, growth', 'Follower, growth'];

describe("the paper's derived figures follow from its base figures", () => {
  it.each([
    ['Profit (', [3316.7, 2833.0, 1730.5]],
    ['Car depreciation', [527.0, 494.7, 391.0]],
    ['Space maintenance', [709.2, 603.6, 421.2]],
    ['Trips per car', [4.4, 4.4, 3.7]],
    ['Profit per car', [106.99, 97.31, 75.24]],
    ['Profit per space', [56.12, 56.32, 49.3]],
  ])('table 5: %s', (label, printed) => {
    expectRow(table5, label, ['Single', 'Leader', 'Follower'], printed);
  });

  it.each([
    ['Revenue', [-12.65, -41.25]],
    ['Profit (', [-14.58, -47.82]],
    ['Relocation cost', [15.79, 40.79]],
    ['Trips served', [-6.11, -37.33]],
    ['Cars', [-6.13, -25.81]],
    ['Spaces', [-14.89, -40.61]],
    ['Relocations', [10.26, 25.64]],
    ['Profit per car', [-9.01, -29.68]],
    ['Profit per space', [0.36, -12.15]],
  ])('table 5, growth: %s', (label, printed) => expectRow(table5, label, GROWTH, printed, 100));

  it('gives the gain of 37.59% from a second operator', () => {
    expectRow(table5, 'Profit (', ['Both, growth'], [37.59], 100);
  });

  it.each([
    ['Revenue', [222.5, 67.37]],
    ['Profit (', [174.76, 36.3]],
    ['Relocation cost', [-100, -100]],
    ['Car depreciation', [546.45, 260.65]],
    ['Trips served', [266.84, 124.98]],
    ['Trips per car', [-43.25, -37.62]],
    ['Profit per car', [-57.5, -62.21]],
    ['Profit per space', [-27.38, -34.19]],
  ])('table 6, growth: %s', (label, printed) => expectRow(table6, label, GROWTH, printed, 100));

  it.each([
    ['Revenue', [269.19, 184.89]],
    ['Profit', [221.67, 161.23]],
    ['Cars', [588.66, 386.09]],
    ['Spaces', [344.53, 248.72]],
    ['Trips served', [290.72, 259.02]],
    ['Trips per car', [-43.26, -26.14]],
    ['Profit per car', [-53.29, -46.26]],
    ['Profit per space', [-27.64, -25.09]],
  ])('table 7: %s', (label, printed) => {
    expectRow(table7, label, ['Leader', 'Follower'], printed, 100);
  });

  it.each([
    ['Profit to revenue', [70.36, 68.8, 62.48, 59.94, 57.3]],
    ['Relocation cost', [3.42, 4.53, 8.19, 0, 0]],
    ['Depreciation', [11.18, 12.01, 14.12, 22.41, 24.09]],
    ['Maintenance', [15.04, 14.66, 15.21, 17.65, 18.62]],
    // The paper misprints the first as 188.54.
    ['Profit to cost', [237.36, 220.49, 166.55, 149.63, 134.17]],
  ])('table 8: %s', (label, printed) => {
    const columns = table8.columns.slice(1).map((column) => column.label);
    expectRow(table8, label, columns, printed, 100);
  });
});
