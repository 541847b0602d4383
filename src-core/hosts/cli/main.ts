import { enableCompileCache } from 'node:module';
import { adaptToNpmScript } from './npm-script.ts';

/** Most of a short command's time goes into compiling. Workers find the cache by the variable. */
function cacheCompiledCode(env: NodeJS.ProcessEnv): void {
  const { directory } = enableCompileCache();
  if (directory) env.NODE_COMPILE_CACHE ??= directory;
}

/** For a failure outside any command's own promise, such as a full disk behind standard output. */
function exitWithoutStack(error: Error): void {
  process.stderr.write(`error: ${error.message}\n`);
  process.exit(1);
}

process.on('uncaughtException', exitWithoutStack);
cacheCompiledCode(process.env);
adaptToNpmScript(process.env);

// Imported only now, so that the cache serves them too.
const { runCli } = await import('./program.ts');
const { createTerminal } = await import('./terminal.ts');
process.exitCode = await runCli(process.argv.slice(2), createTerminal(process));
