// The package's main file hides its exports from Node's loader of modules.
import * as codec from '@googlemaps/polyline-codec/dist/index.esm.js';
import type { Position } from './distance.ts';

export function encodePath(path: Position[]): string {
  return codec.encode(path.map(({ lat, lon }) => [lat, lon]));
}

export function decodePath(encoded: string): Position[] {
  return codec.decode(encoded).map(([lat, lon]) => ({ lat, lon }));
}
