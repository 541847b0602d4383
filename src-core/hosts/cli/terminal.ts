import type { Table } from '../../presentation/table.ts';
import { createProgressLine, type Output, type ProgressLine } from './progress-line.ts';
import { printable, renderTable } from './render-table.ts';

/** Results go to standard output; all else goes to standard error. */
export interface Terminal extends ProgressLine {
  print(text: string): void;
  printJson(value: unknown): void;
  /** With an empty line after it. */
  printTable(table: Table): void;
  /** A remark that is not part of the result, such as where a file was written. */
  say(text: string): void;
  warn(text: string): void;
}

/** A reader such as `head` may leave early. The command still has its files to write. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

export function createTerminal({ stdout, stderr }: { stdout: Output; stderr: Output }): Terminal {
  const progressLine = createProgressLine(stderr);
  stdout.on('error', ignoreClosedPipe);
  stderr.on('error', ignoreClosedPipe);

  function writeLines(output: Output, text: string): void {
    progressLine.clearProgress();
    output.write(`${text.split('\n').map(printable).join('\n')}\n`);
  }

  return {
    ...progressLine,
    print: (text) => writeLines(stdout, text),
    printJson(value) {
      progressLine.clearProgress();
      stdout.write(`${JSON.stringify(value, null, 2)}\n`);
    },
    printTable: (table) => writeLines(stdout, `${renderTable(table)}\n`),
    say: (text) => writeLines(stderr, text),
    warn: (text) => writeLines(stderr, `warning: ${text}`),
  };
}
