import { hasPosition } from '../../../src-core/model/distance.ts';
import { badInput } from '../../../src-core/model/errors.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { blankScenario } from '../../../src-core/samples/blank.ts';
import { previewPaste } from '../paste/preview.ts';
import { stationSheet } from '../sheets/station-sheet.ts';

const DEGREES = String.raw`([-+]?\d{1,3}[.,]\d+)°?`;
/** "59.91, 10.75", as maps copy it, with or without a name before it. */
const PLAIN_LINE = new RegExp(String.raw`^(?:([^\t;|]*?)[\s,;:|]+)??${DEGREES}[\s,;|]+${DEGREES}$`);

/** Lines of coordinates get headings. Any other text must be a table that has its own. */
function asTable(text: string): string {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const matches = lines.map((line) => PLAIN_LINE.exec(line.trim()));
  if (!matches.every((match) => match !== null)) return text;
  const rows = matches.map(([, name, ...position], index) => [
    `S${index + 1}`,
    `"${(name || `Station ${index + 1}`).replace(/^"|"$/g, '').replaceAll('"', '""')}"`,
    ...position.map((degrees) => Number(degrees.replace(',', '.'))),
  ]);
  return [['ID', 'Name', 'Lat', 'Lon'], ...rows].map((cells) => cells.join('\t')).join('\n');
}

export function scenarioFromCoordinates(text: string): Scenario {
  const sheet = stationSheet({ ...blankScenario(), stations: [] });
  const { scenario, error, doubt } = previewPaste(asTable(text), sheet);
  if (doubt) throw badInput(`“${doubt.text}” may have a decimal mark or a thousands mark.`);
  if (!scenario) throw error;
  const unplaced = scenario.stations.find((station) => !hasPosition(station));
  if (!unplaced) return blankScenario({ stations: scenario.stations });
  throw badInput(
    `“${unplaced.name}” has no coordinates. End each line with a latitude and a longitude, such ` +
      'as 59.911, 10.753, or paste a table with the headings Name, Lat and Lon.',
  );
}
