import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { parseScenario, unknownFields } from '../../src-core/model/scenario-schema.ts';
import { MAX_EXTRACT_BYTES } from '../../src-core/roads/extract.ts';
import { measureRoads, readStreetMap } from '../../src-core/roads/roads.ts';
import { carshare } from '../support/cli.ts';
import { testCore } from '../support/core.ts';
import { testFolder } from '../support/library.ts';
import { asPbf, asXml, gridTown, scenarioAt, seasideTown, town } from '../support/osm.ts';

const scenario = scenarioAt({ A: [0, 0], B: [2, 2] });
const [xml, pbf] = [asXml(seasideTown()).bytes, asPbf(seasideTown()).bytes];
const text = xml.toString();
const measure = (bytes) => measureRoads(scenario, { name: 'x', bytes: Buffer.from(bytes) });

it.each([
  ['nothing', '', 'x is empty'],
  ['a table', 'from,to\nA,B\n', 'x is not an OpenStreetMap extract'],
  ['a web page', '<!DOCTYPE html><html><body>Not found</body></html>', 'it begins with <html>'],
  ['an archive', gzipSync(xml), 'x is an archive. Unpack it'],
  ['half an .osm', xml.subarray(0, xml.length / 2), 'x is cut short at line'],
  ['crossed tags', text.replace('</way>', '</node>'), 'x is damaged at line'],
  ['a latitude of 500', text.replace('lat="50"', 'lat="500"'), 'x, line 4: lat cannot be "500"'],
  ['a changed byte', pbf.with(-9, pbf.at(-9) ^ 255), 'x is damaged in the block at byte'],
  ['history', asPbf(seasideTown(), { feature: 'HistoricalInformation' }).bytes, 'not a plain'],
  ['no ways', asPbf({ ...seasideTown(), ways: [] }).bytes, 'x has no roads for cars'],
  [
    'another town',
    asXml(town({ a: [90, 0], b: [91, 0] }, [['ab']])).bytes,
    'No station is near a road of x, which covers latitudes 50.000',
  ],
])('refuses %s, and says why', (_, bytes, message) => {
  expect(() => measure(bytes)).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
  );
});

it('refuses an .osm.pbf that is cut at any byte', () => {
  for (let length = 20; length < pbf.length; length++) {
    expect(() => measure(pbf.subarray(0, length))).toThrow(/cut short/);
  }
});

it.each([
  ['a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['a declared code page', iconv.encode(text.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  [
    'a way that an editor has deleted',
    text.replace(
      '</osm>',
      '<way id="-1" action="delete"><nd ref="1"/><nd ref="3"/><tag k="highway" v="road"/></way></osm>',
    ),
  ],
])('reads an .osm with %s like a clean one', (_, bytes) => {
  expect(measure(bytes)).toEqual(measure(xml));
});

function filesFor(extract, stations = scenario) {
  const folder = testFolder();
  const paths = ['in.json', 'town.osm', 'out.json'].map((name) => join(folder, name));
  writeFileSync(paths[0], JSON.stringify(stations));
  writeFileSync(paths[1], extract);
  return paths;
}

it('writes a scenario with distances and a map, and names the station that it could not reach', async () => {
  const [input, extract, out] = filesFor(xml, scenarioAt({ A: [0, 0], B: [2, 2], Afar: [6, 0] }));
  const { code, stdout, stderr } = await carshare(['roads', input, extract, '--out', out]);
  expect([code, stdout]).toEqual([
    0,
    'Measured the drives between 2 of 3 stations. They are typically 1.41 times the straight line.\n',
  ]);
  expect(stderr).toContain('warning: Outside the extract, with estimated distances: Afar.');
  const written = parseScenario(JSON.parse(readFileSync(out, 'utf8')));
  expect(written.distanceKm[0][1]).toBeCloseTo(4, 2);
  expect([written.map.credit, unknownFields(written)]).toEqual([
    '© OpenStreetMap contributors',
    [],
  ]);
});

it('refuses a file over the limit unread, and writes nothing', async () => {
  const [input, extract, out] = filesFor(xml);
  truncateSync(extract, MAX_EXTRACT_BYTES + 1);
  const { code, stderr } = await carshare(['roads', input, extract, '--out', out]);
  expect([code, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toContain('over the limit of 1,024 MB');
});

it('names a missing file', () => {
  expect(() => readStreetMap({ path: 'none.osm' })).toThrow(
    'Cannot read none.osm: there is no such',
  );
});

it('reports its progress to the window, and stops when it is cancelled', async () => {
  const core = testCore();
  core.subscribe(({ name, payload }) => {
    if (name === 'import.progress') void core.call('tasks.cancel', { taskId: payload.taskId });
  });
  const file = asPbf(gridTown(300, 0.02));
  const measuring = core.call('town.measureRoads', { scenario, file, taskId: 'mine' });
  await expect(measuring).rejects.toMatchObject({ code: 'cancelled' });
});
