import type { FileContents } from '../../src-core/api/contract/define.ts';
import { assertFitsMessage } from '../../src-core/api/contract/wire.ts';
import { badInput } from '../../src-core/model/errors.ts';

async function readFile(file: File): Promise<FileContents> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw badInput(`${file.name} cannot be read. It may be a folder, or have been moved.`);
  }
}

/** The contents of dropped or picked files. */
export async function readFiles(files: Iterable<File>): Promise<FileContents[]> {
  const list = [...files];
  assertFitsMessage(list.reduce((bytes, file) => bytes + file.size, 0));
  return Promise.all(list.map(readFile));
}
