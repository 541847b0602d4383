import type { FileContents } from '../contract/define.ts';
import { fileName } from './file-name.ts';

/** A scenario or a result as a JSON file to save. */
export function documentFile(title: string, document: object): FileContents {
  const bytes = new TextEncoder().encode(`${JSON.stringify(document)}\n`);
  return { name: fileName(title, 'json'), bytes };
}
