import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { runCli } from '../../src-core/hosts/cli/program.ts';
import { createTerminal } from '../../src-core/hosts/cli/terminal.ts';

/** Runs a command line in this process, and gives its exit code and what it printed. */
export async function carshare(args) {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const code = await runCli(args, createTerminal({ stdout, stderr }));
  return { code, stdout: await text(stdout.end()), stderr: await text(stderr.end()) };
}
