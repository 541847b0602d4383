import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { toPlainError } from '../../model/errors.ts';
import { registerApp } from './commands/app.ts';
import { registerDispatch } from './commands/dispatch.ts';
import { registerEstimate } from './commands/estimate.ts';
import { registerImport } from './commands/import.ts';
import { registerPrice } from './commands/price.ts';
import { registerReplay } from './commands/replay.ts';
import { registerReport } from './commands/report.ts';
import { registerRoads } from './commands/roads.ts';
import { registerSample } from './commands/sample.ts';
import { registerSimulate } from './commands/simulate.ts';
import { registerSolve } from './commands/solve.ts';
import { registerStudy } from './commands/study.ts';
import { registerSweep } from './commands/sweep.ts';
import { registerVerify } from './commands/verify.ts';
import { examples } from './help.ts';
import type { Terminal } from './terminal.ts';

const EXIT = { success: 0, failure: 1, badInput: 2 };

/** In the order of the work, which is also the order in `--help`. */
const COMMANDS = [
  registerApp,
  registerSample,
  registerImport,
  registerRoads,
  registerEstimate,
  registerSolve,
  registerVerify,
  registerSimulate,
  registerDispatch,
  registerReplay,
  registerStudy,
  registerSweep,
  registerPrice,
  registerReport,
];

function createProgram(terminal: Terminal): Command {
  const program = new Command('carshare')
    .description(`${manifest.description} Without a command, it opens the app.`)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.say(text.trimEnd()),
    })
    .showHelpAfterError('Add --help to see the usage and an example.')
    .addHelpText(
      'after',
      examples(
        'carshare sample paper --out city.json',
        'carshare solve city.json --plan-for operation --out plan.json',
      ),
    );
  for (const register of COMMANDS) register(program, terminal);
  return program;
}

/** Runs one command line, and gives its exit code. */
export async function runCli(args: string[], terminal: Terminal): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args.length > 0 ? args : ['app'], { from: 'user' });
    return EXIT.success;
  } catch (error) {
    // Commander has printed its help or its own message by now.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    const { code, message } = toPlainError(error);
    terminal.say(`error: ${message}`);
    return code === 'bad-input' || code === 'not-found' ? EXIT.badInput : EXIT.failure;
  } finally {
    terminal.clearProgress();
  }
}
