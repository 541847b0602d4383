import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** This process's peak. On Linux `maxRSS` starts at the size of the parent, so it comes second. */
export function peakMegabytes() {
  const kilobytes = existsSync(STATUS)
    ? parseInt(readFileSync(STATUS, 'utf8').split('VmHWM:')[1])
    : process.resourceUsage().maxRSS;
  return Math.round(kilobytes / 1024);
}
