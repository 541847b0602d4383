import { enableCompileCache } from 'node:module';
import manifest from '../../../package.json' with { type: 'json' };

/** Most of a short command's time goes into compiling. Workers find the cache by the variable. */
function cacheCompiledCode(env: NodeJS.ProcessEnv): void {
  const { directory } = enableCompileCache();
  if (directory) env.NODE_COMPILE_CACHE ??= directory;
}

/** npm runs this package's scripts from its root, and notes where the user stood. */
function returnToUsersFolder(env: NodeJS.ProcessEnv): void {
  const isOwnScript =
    env.npm_package_name === manifest.name &&
    ['cli', 'start'].includes(env.npm_lifecycle_event ?? '');
  if (isOwnScript && env.INIT_CWD) process.chdir(env.INIT_CWD);
}

/** For a failure outside any command's own promise, such as a full disk behind standard output. */
function exitWithoutStack(error: Error): void {
  process.stderr.write(`error: ${error.message}\n`);
  process.exit(1);
}

process.on('uncaughtException', exitWithoutStack);
cacheCompiledCode(process.env);
returnToUsersFolder(process.env);

// Imported only now, so that the cache serves them too.
const { runCli } = await import('./program.ts');
const { createTerminal } = await import('./terminal.ts');
process.exitCode = await runCli(process.argv.slice(2), createTerminal(process));
