import { badInput } from '../model/errors.ts';
import { isNestedTooDeeply, MAX_NESTING } from '../model/validation.ts';

const EXCERPT_LENGTH = 24;

/** Parses JSON. A syntax error names the file, the line, the column and what stands there. */
export function parseJson(text: string, fileName: string, firstLine = 1): unknown {
  if (text.trim() === '') throw badInput(`${fileName} is empty.`);
  const value = parseSyntax(text, fileName, firstLine);
  if (isNestedTooDeeply(value)) {
    throw badInput(`${fileName} is nested more than ${MAX_NESTING} levels deep.`);
  }
  return value;
}

function parseSyntax(text: string, fileName: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    const place = `line ${firstLine + lines.length - 1}, column ${lines[lines.length - 1].length + 1}`;
    throw badInput(`${fileName} is not valid JSON: ${place}: ${describeFault(text, offset)}.`);
  }
}

/** The engine gives no position for some errors, so find the shortest start that is beyond repair. */
function firstFault(text: string): number {
  let [sound, broken] = [0, text.length + 1];
  while (broken - sound > 1) {
    const middle = Math.floor((sound + broken) / 2);
    if (couldContinue(text.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return sound;
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /JSON at position (\d+)/.exec(message)?.[1];
    return message.startsWith('Unexpected end') || Number(position) >= start.length;
  }
}

function describeFault(text: string, offset: number): string {
  if (offset >= text.length) return 'the file ends too soon; it may have been cut off';
  const found = text[offset];
  if (/[\]}]/.test(found) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `a comma stands before the closing ${found}`;
  }
  if (/[\r\n]/.test(found)) return 'the line ends inside a value; a closing quote may be missing';
  if (/['‘’“”„]/.test(found)) return `JSON needs straight double quotes, not ${found}`;
  if (found === '/' || found === '#') return 'JSON allows no comments';
  if (found === '\u00a0') return 'a no-break space stands outside quotes';
  const excerpt = text.slice(offset, offset + EXCERPT_LENGTH).split(/[\r\n]/)[0];
  return `unexpected ${excerpt.replace(/\p{Cc}/gu, '\ufffd').trimEnd()}`;
}
