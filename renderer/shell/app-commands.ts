import { onScopeDispose } from 'vue';
import { useRouter } from 'vue-router';
import type { MenuCommand } from '../../src-core/api/contract/menu.ts';
import { onMenuCommand } from '../api/index.ts';
import { useBackups } from '../library/backups.ts';
import { useNewScenarios } from '../library/new-scenarios.ts';
import { useToasts } from '../ui/toasts.ts';
import { useWindowEvent } from '../ui/window-event.ts';
import { useCommandHandlers, useCommands } from './commands.ts';
import { KEYBOARD } from './keyboard.ts';
import { commandOf } from './shortcuts.ts';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';

/** A text field undoes its own typing, unless its view records every keystroke as an edit. */
function belongsToField(command: MenuCommand): boolean {
  const focused = document.activeElement;
  if ((command !== 'undo' && command !== 'redo') || !focused?.matches(TEXT_FIELDS)) return false;
  return !focused.closest('[data-undoable]');
}

function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** The commands that work in every view, and the keys and menus that give them. */
export function useAppCommands(): void {
  const router = useRouter();
  const commands = useCommands();
  const scenarios = useNewScenarios();
  const backups = useBackups();
  const toasts = useToasts();

  useCommandHandlers({
    'new-scenario': scenarios.addBlank,
    'open-scenario': scenarios.pickFiles,
    'import-orders': () => router.push('/import'),
    'export-scenario': () => toasts.hint('Open a scenario from the library to export it.'),
    solve: () => toasts.hint('Open a scenario from the library to solve it.'),
    'back-up': backups.backUp,
    restore: backups.restoreFromFile,
    'show-library': () => router.push('/'),
    'show-runs': () => router.push('/runs'),
    'show-compare': () => router.push('/compare'),
    'show-studies': () => router.push('/studies'),
    'show-sweeps': () => router.push('/sweeps'),
    settings: () => router.push('/settings'),
    shortcuts: () => router.push('/settings?tab=shortcuts'),
  });

  useWindowEvent('keydown', (event) => {
    const command = commandOf(event, KEYBOARD);
    if (!command || belongsToField(command) || isDialogOpen()) return;
    event.preventDefault();
    if (!event.repeat || command === 'undo' || command === 'redo') void commands.run(command);
  });

  onScopeDispose(
    onMenuCommand((command) => {
      if (belongsToField(command)) document.execCommand(command);
      else if (!isDialogOpen()) void commands.run(command);
    }),
  );
}
