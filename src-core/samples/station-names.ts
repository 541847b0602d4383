import { shuffled, type Random } from '../model/random.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const STEMS = words(`
  Alder Amber Aspen Beacon Birch Bramble Bridge Canal Castle Cedar Chapel Cherry Clover Copper
  Crane Elm Falcon Fern Ferry Flint Forge Foxglove Granite Harbour Hawthorn Hazel Heather Heron
  Holly Ivy Juniper Kiln Lantern Larch Laurel Linden Lotus Magnolia Maple Meadow Mill Mulberry
  Oak Orchard Otter Pine Poplar Quarry Raven Reed Rowan Saffron Silver Slate Spring Swan Thistle
  Vine Walnut Willow
`);

const BUSINESS_PLACES = words('Square Market Exchange Plaza Campus Wharf Terminal Works Arcade');
const HOME_PLACES = words('Park Gardens Hill Green Heights Grove Fields Lane Common Crescent');

/**
 * Invented, distinct place names that suit each station's district. No first word comes twice
 * until all have come once, so that a small city's names are easy to tell apart.
 */
export function inventStationNames(random: Random, isBusiness: boolean[]): string[] {
  const stems = shuffled(random, STEMS);
  const businessPlaces = shuffled(random, BUSINESS_PLACES);
  const homePlaces = shuffled(random, HOME_PLACES);
  return isBusiness.map((business, index) => {
    const places = business ? businessPlaces : homePlaces;
    const stem = index % stems.length;
    const round = Math.floor(index / stems.length);
    const name = `${stems[stem]} ${places[(stem + round) % places.length]}`;
    return round < places.length ? name : `${name} ${round}`;
  });
}
