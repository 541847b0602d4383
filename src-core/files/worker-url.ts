/**
 * Where the worker `NAME.worker.ts` beside a module is found: Node runs the sources of a checkout
 * directly, and a build bundles every worker whole into the folder of its entry points.
 */
export function workerUrl(name: string, moduleUrl: string): URL {
  const extension = moduleUrl.endsWith('.ts') ? 'ts' : 'js';
  return new URL(`./${name}.worker.${extension}`, moduleUrl);
}
