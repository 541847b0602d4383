import manifest from '../../../package.json' with { type: 'json' };

const OWN_SCRIPTS = ['cli', 'start'];
const PARENT_CHECK_MS = 250;

/** npm passes a SIGTERM only to its shell, which may end and leave this process running. */
function stopWithParent(): void {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}

/** Makes `npm run cli` behave as `carshare` does. Other packages' scripts are left as they are. */
export function adaptToNpmScript(env: NodeJS.ProcessEnv): void {
  const script = env.npm_package_name === manifest.name ? env.npm_lifecycle_event : undefined;
  if (!script || !OWN_SCRIPTS.includes(script)) return;
  // npm runs a script from the package's root, and notes where the user stood.
  if (env.INIT_CWD) process.chdir(env.INIT_CWD);
  stopWithParent();
}
