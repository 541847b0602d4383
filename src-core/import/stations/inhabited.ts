import type { Position } from '../../model/distance.ts';

type Box = [south: number, north: number, west: number, east: number];

/** Generous boxes around where people live. They only tell a position from its mirror image. */
const REGIONS: Record<string, Box> = {
  europe: [35, 72, -11, 45],
  atlanticIslands: [14, 40, -32, -13],
  iceland: [61, 67, -25, -6],
  russiaAndCentralAsia: [35, 70, 45, 180],
  northAfricaAndLevant: [15, 37, -18, 45],
  arabiaAndIran: [16.5, 40, 45, 63],
  westAfrica: [4, 15, -18, 10],
  centralAndEastAfrica: [-12, 16, 8, 46],
  southernAfrica: [-35, -12, 11, 58],
  southAsia: [5, 37, 66, 98],
  eastAsia: [18, 54, 98, 146],
  southEastAsia: [-11, 23, 95, 155],
  oceania: [-48, -10, 112, 180],
  northAmerica: [24, 66, -168, -52],
  hawaii: [18, 23, -161, -154],
  centralAmerica: [7, 24, -112, -59],
  tropicalSouthAmerica: [-24, 13, -82, -34],
  southernSouthAmerica: [-56, -24, -76, -46],
};

export function isInhabited({ lat, lon }: Position): boolean {
  return Object.values(REGIONS).some(
    ([south, north, west, east]) => lat >= south && lat <= north && lon >= west && lon <= east,
  );
}
