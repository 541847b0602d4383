import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFileAtomically } from '../../files/write-atomically.ts';
import { badInput } from '../../model/errors.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Terminal } from './terminal.ts';

/** Reads a scenario, and warns of fields that would otherwise be ignored in silence. */
export async function loadScenario(path: string, terminal: Terminal): Promise<Scenario> {
  const { readScenarioFile } = await import('../../files/documents.ts');
  const { unknownFields } = await import('../../model/scenario-schema.ts');
  const scenario = readScenarioFile(path, terminal.warn);
  const unknown = unknownFields(scenario);
  if (unknown.length > 0) {
    terminal.warn(`${path}: these fields are unknown, and have no effect: ${unknown.join(', ')}`);
  }
  return scenario;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function isSameFile(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
  return a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

function whyUnwritable(path: string, inputs: string[]): string | undefined {
  if (path === '') return 'the name is empty';
  if (isFolder(path) || /[\\/]$/.test(path)) return 'it is a folder';
  if (!isFolder(dirname(path))) return 'its folder does not exist';
  if (inputs.some((input) => isSameFile(input, path))) return 'this command reads that file';
  // A file is replaced through its folder, while a device or a pipe is written to.
  const isDevice = existsSync(path) && !statSync(path).isFile();
  try {
    accessSync(isDevice ? path : dirname(path), constants.W_OK);
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'EROFS' ? 'the disk is read-only' : 'permission is denied';
  }
}

/** Called before long work, which would be lost. It also keeps an output off the `inputs`. */
export function assertWritable(path: string | undefined, inputs: string[] = []): void {
  const cause = path === undefined ? undefined : whyUnwritable(path, inputs);
  if (cause) throw badInput(`Cannot write ${path}: ${cause}.`);
}

export function assertSeparate(first: string | undefined, second: string | undefined): void {
  if (first && second && resolve(first) === resolve(second)) {
    throw badInput(`${first} is named for two outputs. Give each a file of its own.`);
  }
}

export function writeDocument(path: string, document: unknown): Promise<void> {
  return writeFileAtomically(path, `${JSON.stringify(document)}\n`);
}

export async function writeJson(path: string, value: unknown, terminal: Terminal): Promise<void> {
  await writeDocument(path, value);
  terminal.say(`Wrote ${path}`);
}
