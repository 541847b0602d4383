import { defineStore } from 'pinia';
import { onScopeDispose } from 'vue';
import type { MenuCommand } from '../../src-core/api/contract/menu.ts';
import { useToasts } from '../ui/toasts.ts';

export type CommandHandlers = Partial<Record<MenuCommand, () => unknown>>;

/** Who answers a menu command or its shortcut. A view's handlers go before the shell's. */
export const useCommands = defineStore('commands', () => {
  const toasts = useToasts();
  const layers: CommandHandlers[] = [];

  function add(handlers: CommandHandlers): () => void {
    layers.push(handlers);
    return () => void layers.splice(layers.indexOf(handlers), 1);
  }

  async function run(command: MenuCommand): Promise<void> {
    try {
      await layers.findLast((handlers) => command in handlers)?.[command]?.();
    } catch (error) {
      toasts.failure(error);
    }
  }

  return { add, run };
});

/** Answers commands for as long as the calling component lives. */
export function useCommandHandlers(handlers: CommandHandlers): void {
  onScopeDispose(useCommands().add(handlers));
}
