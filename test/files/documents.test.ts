import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import {
  parseScenarioBytes,
  readResultFile,
  readScenarioFile,
} from '../../src-core/files/documents.ts';
import { THREE_STATIONS_PATH, threeStations } from '../support/scenarios.ts';

const text = readFileSync(THREE_STATIONS_PATH, 'utf8');
const open = (content) => parseScenarioBytes(Buffer.from(content), 'city.json');

describe('scenario and result files', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be'])('open as %s with a byte-order mark', (encoding) => {
    const bytes = iconv.encode(text, encoding, { addBOM: true });
    expect(parseScenarioBytes(bytes, 'city.json')).toEqual(threeStations());
  });

  it.each([
    ['{\n "a": 1\n "b": 2\n}', 'line 3, column 2: unexpected "b": 2'],
    ['{\r\n "a": [1, 2,]\r\n}', 'line 2, column 13: a comma stands before the closing ]'],
    ['{\n "a": yes\n}', 'line 2, column 7: unexpected yes'],
    ['{\n "a": [1, 2', 'line 2, column 12: the file ends too soon'],
    ['{ “a”: 1 }', 'line 1, column 3: JSON needs straight double quotes'],
    ['{ "a": "b\n}', 'line 1, column 10: the line ends inside a value'],
    ['{} // note', 'line 1, column 4: JSON allows no comments'],
  ])('place the fault in %j', (content, message) => {
    expect(() => open(content)).toThrow(`city.json is not valid JSON: ${message}`);
  });

  it('open in a legacy code page, with a warning', () => {
    const warnings = [];
    const bytes = iconv.encode(text.replace('Campus', 'Café'), 'windows-1252');
    const { stations } = parseScenarioBytes(bytes, 'city.json', (message) =>
      warnings.push(message),
    );
    expect(stations[2].name).toBe('Café');
    expect(warnings).toEqual([expect.stringContaining('read as windows-1252. Check that "Café"')]);
  });

  it('name the file beside the field at fault', () => {
    expect(() => open(text.replace(/"pricePerKm": ?1,/, '"pricePerKm": -1,'))).toThrow(
      /^city\.json: .*operators\[0\]\.pricePerKm must not be negative/,
    );
    expect(() => readResultFile(THREE_STATIONS_PATH)).toThrow('must be "carshare-result"');
  });

  it('say why a file cannot be read', () => {
    expect(() => open(' \n')).toThrow('city.json is empty.');
    expect(() => readScenarioFile('absent.json')).toThrow('absent.json: there is no such file');
    expect(() => readScenarioFile(tmpdir())).toThrow('it is a folder');
  });
});
