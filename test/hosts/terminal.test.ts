import { PassThrough } from 'node:stream';
import { afterEach, expect, it, vi } from 'vitest';
import { createTerminal } from '../../src-core/hosts/cli/terminal.ts';

afterEach(() => vi.useRealTimers());

function open(traits = {}) {
  const output = Object.assign(new PassThrough({ encoding: 'utf8' }), traits);
  return {
    terminal: createTerminal({ stdout: output, stderr: output }),
    read: () => output.read(),
  };
}

it('lines up a table by width on screen, and keeps control characters out of it', () => {
  const { terminal, read } = open();
  terminal.printTable({
    title: 'Stations',
    columns: [
      { label: 'Name', unit: 'text' },
      { label: 'Cars', unit: 'count' },
    ],
    rows: [
      ['北京站', 1200],
      ['a\x1b[2J\n', 3],
    ],
    total: ['All', 1203],
  });
  expect(read().split('\n')).toEqual([
    'Stations',
    'Name     Cars',
    '------  -----',
    '北京站  1,200',
    'a [2J       3',
    '------  -----',
    'All     1,203',
    '',
    '',
  ]);
});

it('redraws the latest progress in place on a terminal, and clears it before a result', () => {
  vi.useFakeTimers();
  const { terminal, read } = open({ isTTY: true, columns: 7 });
  terminal.progress('first');
  terminal.progress('second and too long');
  vi.advanceTimersByTime(100);
  terminal.print('done');
  expect(read()).toBe('\r\x1b[Ksecond\r\x1b[Kdone\n');
});

it('logs progress only now and then', () => {
  vi.useFakeTimers();
  const { terminal, read } = open();
  for (let second = 1; second <= 12; second++) {
    terminal.progress(`${second} s`);
    vi.advanceTimersByTime(1000);
  }
  expect(read()).toBe('1 s\n6 s\n11 s\n');
});
