import { PlannerError } from '../model/errors.ts';
import { parseResult } from '../model/result-schema.ts';
import type { Result } from '../model/result.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import { detectEncoding } from './encoding.ts';
import { checkFileSize, readInputFile } from './input-file.ts';
import { parseJson } from './json.ts';
import { decodeText, guessedEncodingWarning } from './text.ts';

/** Just under the longest string that the JavaScript engine can hold. */
const MAX_DOCUMENT_BYTES = 500 * 2 ** 20;

/** Told where the file's code page had to be guessed. */
type Warn = (message: string) => void;

export function readScenarioFile(path: string, warn?: Warn): Scenario {
  return parseScenarioBytes(readInputFile(path, MAX_DOCUMENT_BYTES), path, warn);
}

export function readResultFile(path: string): Result {
  return readDocumentFile(path, parseResult);
}

/** Reads a JSON file and checks it with `parse`, whose errors then name the file. */
export function readDocumentFile<T>(path: string, parse: (input: unknown) => T): T {
  return parseDocument(readInputFile(path, MAX_DOCUMENT_BYTES), path, parse);
}

export function parseScenarioBytes(bytes: Uint8Array, name: string, warn?: Warn): Scenario {
  return parseDocument(bytes, name, parseScenario, warn);
}

function parseDocument<T>(
  bytes: Uint8Array,
  name: string,
  parse: (input: unknown) => T,
  warn?: Warn,
): T {
  checkFileSize(name, bytes.length, MAX_DOCUMENT_BYTES);
  const encoding = detectEncoding(bytes);
  const text = decodeText(bytes, encoding.name);
  const input = parseJson(text, name);
  if (encoding.guessed) warn?.(guessedEncodingWarning(name, encoding.name, text));
  try {
    return parse(input);
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    throw new PlannerError(error.code, `${name}: ${error.message}`, error.problems);
  }
}
