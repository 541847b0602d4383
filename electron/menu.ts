import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import { MENU_COMMANDS, type MenuCommand } from '../src-core/api/contract/menu.ts';

const SEPARATOR: Item = { type: 'separator' };

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function applicationMenu(
  platform: NodeJS.Platform,
  send: (command: MenuCommand) => void,
): Item[] {
  function commands(...names: MenuCommand[]): Item[] {
    return names.map((name) => {
      const { label, key, shift } = MENU_COMMANDS[name];
      return {
        label,
        accelerator: key && `CmdOrCtrl+${shift ? 'Shift+' : ''}${key}`,
        // The page binds the keys, so that a text field keeps its own undo.
        registerAccelerator: false,
        click: () => send(name),
      };
    });
  }

  const menu = (label: string, ...groups: Item[][]): Item => ({
    label,
    submenu: groups.flatMap((group) => [SEPARATOR, ...group]).slice(1),
  });

  const files = [
    commands('new-scenario', 'open-scenario', 'import-orders', 'export-scenario'),
    commands('back-up', 'restore'),
  ];
  const shared = [
    menu('&Edit', commands('undo', 'redo'), roles('cut', 'copy', 'paste', 'selectAll')),
    menu(
      '&View',
      commands('show-library', 'show-runs', 'show-compare', 'show-studies', 'show-sweeps'),
      roles('resetZoom', 'zoomIn', 'zoomOut'),
      roles('togglefullscreen'),
    ),
    menu('&Plan', commands('solve')),
  ];

  if (platform !== 'darwin') {
    return [
      menu('&File', ...files, commands('settings'), roles('quit')),
      ...shared,
      menu('&Help', commands('shortcuts'), roles('about')),
    ];
  }
  const system = [roles('services'), roles('hide', 'hideOthers', 'unhide'), roles('quit')];
  return [
    // macOS gives its first menu the app's name.
    menu('App', roles('about'), commands('settings'), ...system),
    menu('File', ...files, roles('close')),
    ...shared,
    { role: 'windowMenu' },
    { ...menu('Help', commands('shortcuts')), role: 'help' },
  ];
}

/** Electron has no menu of its own for a right click on text. */
export function textMenu({ isEditable, selectionText }: ContextMenuParams): Item[] {
  if (isEditable) return roles('cut', 'copy', 'paste', 'selectAll');
  return selectionText ? roles('copy') : [];
}
