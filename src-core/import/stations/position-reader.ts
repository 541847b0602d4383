import type { Position } from '../../model/distance.ts';
import { badInput } from '../../model/errors.ts';
import type { Columns, PlaceRoles } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import type { ImportContext } from '../context.ts';
import { median, roundTo, shareOf } from '../statistics.ts';
import { cellAt } from '../values/cells.ts';
import { isOnEarth, parseDegrees, parsePoint, swapped, toPosition } from '../values/coordinates.ts';
import { isInhabited } from './inhabited.ts';

export type PositionReader = (cells: string[], roles: PlaceRoles) => Position | undefined;

function writtenPosition(
  cells: string[],
  columns: Columns,
  roles: PlaceRoles,
): Position | undefined {
  const [lat, lon] = [columns[roles.lat], columns[roles.lon]];
  if (lat !== undefined && lon !== undefined) {
    return toPosition(parseDegrees(cellAt(cells, lat)), parseDegrees(cellAt(cells, lon)));
  }
  const text = cellAt(cells, columns[roles.point]);
  const point = text === '' ? undefined : parsePoint(text);
  return point && toPosition(point.lat, point.lon);
}

export function centreOf(positions: Position[]): Position {
  return {
    lat: median(positions.map(({ lat }) => lat)),
    lon: median(positions.map(({ lon }) => lon)),
  };
}

/** Reads a table's positions, the right way round if it has latitude and longitude swapped. */
export function positionReader(
  source: Source,
  judgedBy: PlaceRoles,
  context: ImportContext,
): PositionReader {
  const { columns } = source.layout;
  const written = source.sample.flatMap(
    ({ cells }) => writtenPosition(cells, columns, judgedBy) ?? [],
  );
  const isSwapped = written.length > 0 && decideSwap(source.name, written, context);
  return (cells, roles) => {
    const found = writtenPosition(cells, columns, roles);
    const position = found && isSwapped ? swapped(found) : found;
    return position && isOnEarth(position) ? position : undefined;
  };
}

function decideSwap(name: string, written: Position[], { options, warn }: ImportContext): boolean {
  const centre = centreOf(written);
  const described = `${roundTo(centre.lat, 2)}, ${roundTo(centre.lon, 2)}`;
  if (shareOf(written, (position) => isOnEarth(position) || isOnEarth(swapped(position))) < 0.5) {
    throw badInput(
      `The coordinates in ${name}, around ${described}, are not degrees: they are in a map ` +
        'projection, or have lost their decimal mark. Export them as WGS 84 latitude and longitude.',
    );
  }
  if (options.coordinates) return options.coordinates === 'swapped';
  if (isOnEarth(centre) && (isInhabited(centre) || !isInhabited(swapped(centre)))) return false;
  warn(
    `Latitude and longitude are swapped in ${name}: as given, its positions lie around ` +
      `${described}, where no city is. They were swapped back.`,
    'coordinates',
  );
  return true;
}
