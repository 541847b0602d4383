import { inflateSync } from 'node:zlib';
import { parse } from 'osm-pbf-parser-node';
import { PbfReader } from 'pbf';
import { badInput, PlannerError } from '../model/errors.ts';
import type { Batch, Element, OpenFile } from './elements.ts';

// The parser's own stream throws where nothing can catch it, and cannot tell a short file from a
// damaged one. So the blocks are unwrapped here, and it decodes them.

/** The format's own limits. */
const MAX_HEADER_BYTES = 2 ** 16;
const MAX_BLOCK_BYTES = 2 ** 25;

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const NANODEGREES = 1e9;

export function isPbf(head: Buffer): boolean {
  return head.subarray(4, 20).includes('OSMHeader');
}

function readBlobHeader(bytes: Buffer): { type: string; size: number } {
  return new PbfReader(bytes).readFields(
    (field, header, reader) => {
      if (field === 1) header.type = reader.readString();
      if (field === 3) header.size = reader.readVarint();
    },
    { type: '', size: 0 },
  );
}

function unpackBlob(bytes: Buffer, name: string): Buffer {
  const { content } = new PbfReader(bytes).readFields<{ content?: Buffer }>(
    (field, blob, reader) => {
      if (field === 1) blob.content = Buffer.from(reader.readBytes());
      if (field === 3) {
        blob.content = inflateSync(reader.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES });
      }
    },
    {},
  );
  if (content) return content;
  throw badInput(`${name} is damaged, or packed with another method than the usual zlib.`);
}

function readHeaderBlock(bytes: Buffer, name: string): Element[] {
  const readEdges = (field: number, edges: number[], reader: PbfReader): void => {
    edges[field - 1] = reader.readSVarint() / NANODEGREES;
  };
  return new PbfReader(bytes).readFields<Element[]>((field, elements, reader) => {
    if (field === 1) {
      const [west, east, north, south] = reader.readMessage(readEdges, [0, 0, 0, 0]);
      elements.push({ type: 'bounds', south, west, north, east });
    } else if (field === 4) {
      const feature = reader.readString();
      if (KNOWN_FEATURES.includes(feature)) return;
      throw badInput(`${name} is not a plain extract of today's map: it needs "${feature}".`);
    }
  }, []);
}

export function* readPbf(file: OpenFile): Generator<Batch> {
  const { name, size } = file;
  let offset = 0;

  function take(length: number, most = length): Buffer {
    if (length > most) throw new RangeError('The block is longer than the format allows.');
    if (offset + length > size) {
      throw badInput(`${name} is cut short: it ends in the middle of a block. Download it again.`);
    }
    offset += length;
    return file.read(offset - length, length);
  }

  function readBlock(): Element[] {
    const start = offset;
    try {
      const header = readBlobHeader(take(take(4).readUInt32BE(), MAX_HEADER_BYTES));
      const content = unpackBlob(take(header.size, MAX_BLOCK_BYTES), name);
      if (header.type === 'OSMHeader') return readHeaderBlock(content, name);
      if (header.type === 'OSMData') return parse(content, {}) as Element[];
      throw new TypeError('The block is of no known kind.');
    } catch (error) {
      if (error instanceof PlannerError) throw error;
      throw badInput(`${name} is damaged in the block at byte ${start}. Download it again.`);
    }
  }

  while (offset < size) yield { elements: readBlock(), done: offset / size };
}
