export interface MenuEntry {
  label: string;
  /** Pressed with Ctrl, or with Cmd on macOS. */
  key?: string;
  shift?: boolean;
}

const ENTRIES = {
  'new-scenario': { label: 'New scenario', key: 'N' },
  'open-scenario': { label: 'Open…', key: 'O' },
  'import-orders': { label: 'Import orders…', key: 'I' },
  'export-scenario': { label: 'Export scenario…', key: 'E' },
  'back-up': { label: 'Back up library…' },
  restore: { label: 'Restore library…' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Z', shift: true },
  solve: { label: 'Solve…', key: 'Enter' },
  'show-library': { label: 'Library', key: '1' },
  'show-runs': { label: 'Runs', key: '2' },
  'show-compare': { label: 'Compare', key: '3' },
  'show-studies': { label: 'Studies', key: '4' },
  'show-sweeps': { label: 'Sweeps', key: '5' },
  settings: { label: 'Settings', key: ',' },
  shortcuts: { label: 'Keyboard shortcuts', key: '/' },
} satisfies Record<string, MenuEntry>;

export type MenuCommand = keyof typeof ENTRIES;

/** What the desktop menus offer. The page binds the keys, under both hosts. */
export const MENU_COMMANDS: Record<MenuCommand, MenuEntry> = ENTRIES;
