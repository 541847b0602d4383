import type { Command } from 'commander';
import { libraryDirectory } from '../../locations.ts';
import { examples } from '../help.ts';
import type { Terminal } from '../terminal.ts';

interface AppFlags {
  browser?: boolean;
  open: boolean;
  library?: string;
}

async function openApp({ browser, open, library }: AppFlags, terminal: Terminal): Promise<void> {
  const directory = libraryDirectory(library);
  if (!browser && open) {
    const { runDesktopApp } = await import('../desktop-app.ts');
    const obstacle = await runDesktopApp(directory, terminal);
    if (!obstacle) return;
    terminal.say(`${obstacle.reason}, so the app opens in your browser.`);
    for (const line of obstacle.advice) terminal.say(line);
  }
  const { runBrowserApp } = await import('../browser-app.ts');
  await runBrowserApp(directory, open, terminal);
}

export function registerApp(program: Command, terminal: Terminal): void {
  program
    .command('app')
    .summary('open the app')
    .description('Open the app in its own window, or in a browser where Electron cannot be had.')
    .option('--browser', 'serve it to a browser on this machine, and print its address')
    .option('--no-open', 'only serve it and print its address')
    .option('--library <folder>', 'where scenarios and runs are kept (default: your own library)')
    .addHelpText('after', examples('carshare app --browser --no-open --library ./library'))
    .action((flags) => openApp(flags, terminal));
}
