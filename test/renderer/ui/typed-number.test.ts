import { expect, it } from 'vitest';
import { readTypedNumber, typedNumberFault } from '../../../renderer/ui/typed-number.ts';

it.each([
  ['1.5', 1.5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['1.250', 1.25],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['1 234', 1234],
  ["1'234", 1234],
  ['−3', -3],
  ['１２', 12],
  ['1e3', 1000],
  ['1,250', undefined],
  ['1,2,3', undefined],
  ['1 2', undefined],
  ['0x10', undefined],
  ['1e999', undefined],
  ['', undefined],
])('reads %j as %s', (text, number) => {
  expect(readTypedNumber(text)).toBe(number);
});

it.each([
  ['', {}, 'Enter a number.'],
  ['', { optional: true }, undefined],
  ['1,250', {}, 'Write 1250 or 1.25.'],
  ['1.5', { whole: true }, 'Enter a whole number.'],
  ['0', { above: 0 }, 'Must be above 0.'],
  ['0', { min: 0, max: 0 }, undefined],
])('judges %j under %j', (text, rules, fault) => {
  expect(typedNumberFault(text, rules)).toBe(fault);
});
