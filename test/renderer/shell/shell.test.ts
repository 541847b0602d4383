import { expect, it } from 'vitest';
import { isPlannerDocument } from '../../../renderer/shell/file-kind.ts';
import { commandOf } from '../../../renderer/shell/shortcuts.ts';

const DESKTOP = { isMac: false, inBrowser: false };
const NO_MODIFIERS = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, code: '' };

it.each([
  [{ key: 'z', ctrlKey: true }, {}, 'undo'],
  [{ key: 'Z', ctrlKey: true, shiftKey: true }, {}, 'redo'],
  [{ key: 'y', ctrlKey: true }, {}, 'redo'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, {}, 'undo'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, {}, 'undo'],
  [{ key: '/', code: 'Digit7', ctrlKey: true, shiftKey: true }, {}, 'shortcuts'],
  [{ key: 'Enter', metaKey: true }, { isMac: true }, 'solve'],
  [{ key: 'n', altKey: true }, { inBrowser: true }, 'new-scenario'],
  [{ key: 'n', altKey: true }, {}, undefined],
  [{ key: 'z', ctrlKey: true }, { isMac: true }, undefined],
  [{ key: '€', code: 'KeyE', ctrlKey: true, altKey: true }, {}, undefined],
  [{ key: 'z' }, {}, undefined],
])('takes %j on %j for %s', (press, keyboard, command) => {
  expect(commandOf({ ...NO_MODIFIERS, ...press }, { ...DESKTOP, ...keyboard })).toBe(command);
});

it.each([
  ['city.JSON', '{"name": "x", "format": "carshare-scenario"}', 'utf8', true],
  ['city.json', '\ufeff{"format": "carshare-scenario"}', 'utf16le', true],
  ['cut-off.json', '{"format":"carshare-scenario", "na', 'utf8', true],
  ['stations.json', '{"data": {"stations": []}}', 'utf8', false],
  ['orders.csv', 'from,to', 'utf8', false],
])('tells whether %s with %j in %s is one of our documents', (name, text, encoding, expected) => {
  expect(isPlannerDocument({ name, bytes: Buffer.from(text, encoding) })).toBe(expected);
});
