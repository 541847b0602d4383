import { dirname, join } from 'node:path';

const QUOTED_LINES = 5;

/** Why the app cannot open in its own window. */
export interface Obstacle {
  reason: string;
  /** Lines that say more, and what to do. */
  advice: string[];
}

/** The last that a program said, indented and without its stack. */
export function quoteOutput(output: string): string[] {
  const lines = output.split(/\r?\n/).filter((line) => line.trim() && !/^\s+at /.test(line));
  return lines.slice(-QUOTED_LINES).map((line) => `  ${line.trim()}`);
}

function downloadAdvice(output: string, installer: string, hasTimedOut: boolean): string[] {
  const command = `  "${process.execPath}" "${installer}"`;
  if (hasTimedOut) return ['The download took too long. This has no time limit:', command];
  if (/EACCES|EPERM|EROFS|permission denied|access is denied|read-only/i.test(output)) {
    return [
      "Electron's folder or its cache cannot be written. Run this once, with sudo or as an administrator:",
      command,
    ];
  }
  if (/ENOSPC|no space left/i.test(output))
    return ['The disk is full. Electron needs about 500 MB.'];
  return [
    'It comes from github.com. Behind a proxy, set HTTPS_PROXY to its address, and ' +
      'NODE_EXTRA_CA_CERTS to its certificate if it has its own. ELECTRON_MIRROR names another source.',
  ];
}

export function downloadObstacle(
  output: string,
  installer: string,
  hasTimedOut: boolean,
): Obstacle {
  return {
    reason: 'Electron could not be downloaded',
    advice: [...quoteOutput(output), ...downloadAdvice(output, installer, hasTimedOut)],
  };
}

function startAdvice(output: string, binary: string): string[] {
  if (/Running as root/.test(output)) return ['Start the app as an ordinary user, without sudo.'];
  if (/SUID sandbox|No usable sandbox/.test(output)) {
    const helper = `"${join(dirname(binary), 'chrome-sandbox')}"`;
    return [
      "This system, like Ubuntu 24.04, allows Chromium's sandbox only through a helper that root " +
        'owns. Install the .deb, or run this once:',
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
    ];
  }
  if (/error while loading shared libraries/.test(output)) {
    return ['Install that library with your package manager. The .deb brings all that it needs.'];
  }
  return [];
}

export function startObstacle(output: string, binary: string): Obstacle {
  return {
    reason: 'Electron could not start',
    advice: [...quoteOutput(output), ...startAdvice(output, binary)],
  };
}
