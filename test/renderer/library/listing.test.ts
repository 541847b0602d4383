import { expect, it } from 'vitest';
import { listScenarios, splitTags } from '../../../renderer/library/listing.ts';

const ROWS = [
  { name: 'Zürich 10', tags: ['base'], notes: '', latestRun: { forecasts: [{ profit: -5 }] } },
  { name: 'Zürich 2', tags: [], notes: 'High fares' },
  { name: 'Bern', tags: ['base'], notes: '', latestRun: { forecasts: [{ profit: 40 }] } },
];

function names({ search = '', tag = undefined, key = 'name', descending = false }) {
  return listScenarios(ROWS, { search, tag, sorting: { key, descending } }).map(({ name }) => name);
}

it('searches names, tags and notes for every word, without case or accents', () => {
  expect(names({ search: 'zurich' })).toEqual(['Zürich 2', 'Zürich 10']);
  expect(names({ search: ' FARES zur' })).toEqual(['Zürich 2']);
  expect(names({ search: 'zur', tag: 'base' })).toEqual(['Zürich 10']);
});

it('puts unsolved scenarios last, whichever way profit is sorted', () => {
  expect(names({ key: 'profit' })).toEqual(['Zürich 10', 'Bern', 'Zürich 2']);
  expect(names({ key: 'profit', descending: true })).toEqual(['Bern', 'Zürich 10', 'Zürich 2']);
});

it('splits tags at commas, without blanks or repeats', () => {
  expect(splitTags(' 2030, high fares,,2030，北京')).toEqual(['2030', 'high fares', '北京']);
});
