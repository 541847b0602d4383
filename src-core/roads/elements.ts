import type { Position } from '../model/distance.ts';

/** What an OpenStreetMap file holds, whichever its format. */
export type Element = Bounds | OsmNode | Way | Relation;

export type Tags = Record<string, string | undefined>;

/** The area that the file says it covers. */
export interface Bounds {
  type: 'bounds';
  south: number;
  west: number;
  north: number;
  east: number;
}

export interface OsmNode extends Position {
  type: 'node';
  id: number;
  tags?: Tags;
}

export interface Way {
  type: 'way';
  id: number;
  refs: number[];
  tags?: Tags;
}

export interface Relation {
  type: 'relation';
  members: { type: string; ref: number; role: string }[];
  tags?: Tags;
}

/** A file that is read a piece at a time. */
export interface OpenFile {
  name: string;
  size: number;
  /** Shorter than asked for at the end of the file. */
  read(offset: number, length: number): Buffer;
}

/** Some elements, and the share of the file that has been read. */
export interface Batch {
  elements: Element[];
  done: number;
}
