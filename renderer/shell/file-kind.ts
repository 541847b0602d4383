import type { FileContents } from '../../src-core/api/contract/index.ts';

const OUR_FORMAT = /"format"\s*:\s*"carshare-/;

/** Goes by the format's mark, not by parsing, so that a broken scenario is refused as a scenario. */
export function isPlannerDocument({ name, bytes }: FileContents): boolean {
  if (!/\.json$/i.test(name)) return false;
  // Without its zero bytes, UTF-16 spells the mark as any other encoding does.
  return OUR_FORMAT.test(new TextDecoder('latin1').decode(bytes).replaceAll('\0', ''));
}

/** Packed extracts count too, so that they are refused as extracts. */
export function isExtract({ name }: FileContents): boolean {
  return /\.(pbf|osm|osm\.(xml|gz|bz2|zip))$/i.test(name);
}
