import manifest from '../../../package.json' with { type: 'json' };
import { runCli } from './program.ts';
import { createTerminal } from './terminal.ts';

/** npm runs this package's scripts from its root, and notes where the user stood. */
function returnToUsersFolder({
  npm_package_name,
  npm_lifecycle_event,
  INIT_CWD,
}: NodeJS.ProcessEnv): void {
  const isOwnScript =
    npm_package_name === manifest.name && ['cli', 'start'].includes(npm_lifecycle_event ?? '');
  if (isOwnScript && INIT_CWD) process.chdir(INIT_CWD);
}

returnToUsersFolder(process.env);
process.exitCode = await runCli(process.argv.slice(2), createTerminal(process));
