import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { PACKAGE_ROOT } from '../../src-core/hosts/locations.ts';

/** A user's shell: outside the checkout, with the system's Node, no Python and none of npm's variables. */
export function userShell(cwd) {
  const variables = Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'));
  const PATH = process.env.PATH.split(delimiter)
    .filter((entry) => !entry.includes('node_modules'))
    .join(delimiter);
  return {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...Object.fromEntries(variables), PATH, NODE_GYP_FORCE_PYTHON: '/no/python' },
  };
}

/** Packs the checkout into the shell's folder, and returns the tarball's path. */
export function packTarball(shell) {
  return join(shell.cwd, execFileSync('npm', ['pack', '--silent', PACKAGE_ROOT], shell).trim());
}
