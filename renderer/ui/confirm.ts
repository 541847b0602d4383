import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Question {
  title: string;
  text: string;
  /** What the agreeing button says, such as "Delete". */
  action: string;
  danger?: boolean;
}

/** Asks before a step that cannot be undone. */
export const useConfirm = defineStore('confirm', () => {
  const pending = shallowRef<Question & { resolve: (agreed: boolean) => void }>();

  function answer(agreed: boolean): void {
    pending.value?.resolve(agreed);
    pending.value = undefined;
  }

  function ask(question: Question): Promise<boolean> {
    answer(false);
    return new Promise((resolve) => {
      pending.value = { ...question, resolve };
    });
  }

  return { pending, ask, answer };
});
