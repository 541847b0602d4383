import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { formatMegabytes, unreadableFile } from '../files/input-file.ts';
import { badInput } from '../model/errors.ts';
import type { Batch, OpenFile } from './elements.ts';
import { isPbf, readPbf } from './pbf.ts';
import { isXml, readXml } from './xml.ts';

export const MAX_EXTRACT_BYTES = 2 ** 30;

const HEAD_BYTES = 1024;
const ARCHIVE_MARKS = ['\x1f\x8b', 'BZh', 'PK\x03\x04'];

/** A file on the disk is read as a stream. The window can only hand over a file's bytes. */
export type Extract = { path: string } | { name: string; bytes: Uint8Array };

export function extractName(extract: Extract): string {
  return 'path' in extract ? basename(extract.path) : extract.name;
}

function readElements(file: OpenFile): Iterable<Batch> {
  const { name, size } = file;
  if (size === 0) throw badInput(`${name} is empty.`);
  if (size > MAX_EXTRACT_BYTES) {
    throw badInput(
      `${name} is ${formatMegabytes(size)}, over the limit of ` +
        `${formatMegabytes(MAX_EXTRACT_BYTES)}. Take an extract of the city or its region.`,
    );
  }
  const head = file.read(0, HEAD_BYTES);
  if (isPbf(head)) return readPbf(file);
  if (isXml(head)) return readXml(file);
  if (ARCHIVE_MARKS.some((mark) => head.toString('latin1').startsWith(mark))) {
    throw badInput(`${name} is an archive. Unpack it, and use the .osm or .osm.pbf file inside.`);
  }
  throw badInput(`${name} is not an OpenStreetMap extract. It must be an .osm.pbf or .osm file.`);
}

function* readFromDisk(path: string): Generator<Batch> {
  let descriptor: number | undefined;
  try {
    const opened = (descriptor = openSync(path, 'r'));
    const read: OpenFile['read'] = (offset, length) => {
      const buffer = Buffer.allocUnsafe(length);
      return buffer.subarray(0, readSync(opened, buffer, 0, length, offset));
    };
    yield* readElements({ name: path, size: fstatSync(opened).size, read });
  } catch (error) {
    throw unreadableFile(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The elements in the file's order. Its format is told by its content, not by its name. */
export function readExtract(extract: Extract): Iterable<Batch> {
  if ('path' in extract) return readFromDisk(extract.path);
  const { name, bytes } = extract;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const read: OpenFile['read'] = (offset, length) => buffer.subarray(offset, offset + length);
  return readElements({ name, size: bytes.length, read });
}
