import { crc32, gunzipSync } from 'node:zlib';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { checkFileSize, formatMegabytes } from '../../files/input-file.ts';
import { badInput, PlannerError } from '../../model/errors.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import type { InputFile } from './sheet.ts';

const MAX_ENTRIES = 10_000;
const SYSTEM_ENTRY = /(^|\/)(__MACOSX\/|\.[^/.]|~\$|thumbs\.db$)|\/$/i;

/** Unpacks the archives of one import, and keeps their total within the limit. */
export class Unpacker {
  #room = IMPORT_LIMITS.unpackedBytes;

  /** Counts bytes toward the limit, before any work is spent on them. */
  reserve(name: string, bytes: number): void {
    this.#room -= bytes;
    if (this.#room < 0) throw tooLarge(name);
  }

  /** The entries by their paths, without folders and the litter of operating systems. */
  unzip({ name, bytes }: InputFile): Map<string, Uint8Array> {
    const isWanted = (entry: UnzipFileInfo): boolean => !SYSTEM_ENTRY.test(entry.name);
    let entries = 0;
    try {
      unzipSync(bytes, {
        filter: (entry) => {
          if (++entries > MAX_ENTRIES) throw badInput(`${name} has over ${MAX_ENTRIES} entries.`);
          if (!isWanted(entry)) return false;
          checkFileSize(
            `${name}/${entry.name}, unpacked,`,
            entry.originalSize,
            IMPORT_LIMITS.fileBytes,
          );
          this.reserve(name, Math.max(entry.originalSize, entry.size));
          return false;
        },
      });
      if (isEncrypted(bytes))
        throw badInput(`${name} is protected by a password. Unpack it first.`);
      const unpacked = new Map(Object.entries(unzipSync(bytes, { filter: isWanted })));
      for (const [path, content] of unpacked) {
        if (!listsChecksum(bytes, content)) throw new Error(`wrong checksum of ${path}`);
      }
      return unpacked;
    } catch (error) {
      throw error instanceof PlannerError ? error : damaged(name, 'zip', error);
    }
  }

  gunzip({ name, bytes }: InputFile): Uint8Array {
    let unpacked: Uint8Array;
    try {
      unpacked = gunzipSync(bytes, { maxOutputLength: IMPORT_LIMITS.fileBytes });
    } catch (error) {
      const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
      if (!isTooLarge) throw damaged(name, 'gzip', error);
      throw badInput(
        `${name}, unpacked, is over the limit of ${formatMegabytes(IMPORT_LIMITS.fileBytes)} a file.`,
      );
    }
    this.reserve(name, unpacked.length);
    return unpacked;
  }
}

/** The lowest bit of the first entry's flags. */
function isEncrypted(zip: Uint8Array): boolean {
  return (zip[6] & 1) === 1;
}

/** fflate neither checks an entry's checksum nor tells it, but a sound one is in the directory. */
function listsChecksum(zip: Uint8Array, content: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(content));
  return Buffer.from(zip.buffer, zip.byteOffset, zip.length).lastIndexOf(checksum) >= 0;
}

function tooLarge(name: string): PlannerError {
  const limit = formatMegabytes(IMPORT_LIMITS.unpackedBytes);
  return badInput(
    `${name} takes the import over the limit of ${limit} unpacked. Use fewer months.`,
  );
}

function damaged(name: string, format: string, error: unknown): PlannerError {
  const cause = (error as Error).message;
  return badInput(
    `${name} cannot be unpacked: the ${format} file is damaged or cut off (${cause}).`,
  );
}
