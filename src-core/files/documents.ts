import { PlannerError } from '../model/errors.ts';
import { parseResult } from '../model/result-schema.ts';
import type { Result } from '../model/result.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import { checkFileSize, readInputFile } from './input-file.ts';
import { parseJson } from './json.ts';
import { decodeText } from './text.ts';

/** Just under the longest string that the JavaScript engine can hold. */
const MAX_DOCUMENT_BYTES = 500 * 2 ** 20;

export function readScenarioFile(path: string): Scenario {
  return readDocumentFile(path, parseScenario);
}

export function readResultFile(path: string): Result {
  return readDocumentFile(path, parseResult);
}

/** Reads a JSON file and checks it with `parse`, whose errors then name the file. */
export function readDocumentFile<T>(path: string, parse: (input: unknown) => T): T {
  return parseDocument(readInputFile(path, MAX_DOCUMENT_BYTES), path, parse);
}

export function parseScenarioBytes(bytes: Uint8Array, name: string): Scenario {
  return parseDocument(bytes, name, parseScenario);
}

function parseDocument<T>(bytes: Uint8Array, name: string, parse: (input: unknown) => T): T {
  checkFileSize(name, bytes.length, MAX_DOCUMENT_BYTES);
  const input = parseJson(decodeText(bytes), name);
  try {
    return parse(input);
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    throw new PlannerError(error.code, `${name}: ${error.message}`, error.problems);
  }
}
