import { MENU_COMMANDS, type MenuCommand } from '../../src-core/api/contract/menu.ts';

export interface Keyboard {
  isMac: boolean;
  inBrowser: boolean;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const COMMANDS = Object.keys(MENU_COMMANDS) as MenuCommand[];

/** A browser keeps Ctrl+N for itself, so there Alt takes the place of Ctrl. */
function usesAlt(command: MenuCommand, { inBrowser }: Keyboard): boolean {
  return inBrowser && MENU_COMMANDS[command].key === 'N';
}

/** Falls back on the key's place where it types no Latin letter or digit, as in Cyrillic. */
function keyOf({ key, code }: KeyPress): string {
  const place = /^(?:Key|Digit)(\w)$/.exec(code)?.[1];
  return (place && !/^[a-z\d,/]$/i.test(key) ? place : key).toUpperCase();
}

export function commandOf(press: KeyPress, keyboard: Keyboard): MenuCommand | undefined {
  const main = keyboard.isMac ? press.metaKey : press.ctrlKey;
  if (main === press.altKey) return undefined;
  const key = keyOf(press);
  if (main && key === 'Y' && !keyboard.isMac) return 'redo';
  return COMMANDS.find((command) => {
    const entry = MENU_COMMANDS[command];
    if (entry.key?.toUpperCase() !== key || usesAlt(command, keyboard) === main) return false;
    // Some layouts need Shift for a digit or a slash.
    return !/^[A-Z]/.test(key) || (entry.shift ?? false) === press.shiftKey;
  });
}

/** Each command that has a shortcut, with its keys as they are printed. */
export function shortcutList(keyboard: Keyboard): { label: string; keys: string[] }[] {
  const [main, alt] = keyboard.isMac ? ['⌘', '⌥'] : ['Ctrl', 'Alt'];
  return COMMANDS.flatMap((command) => {
    const { label, key, shift } = MENU_COMMANDS[command];
    if (!key) return [];
    const keys = [usesAlt(command, keyboard) ? alt : main, ...(shift ? ['Shift'] : []), key];
    return [{ label: label.replace('…', ''), keys }];
  });
}
