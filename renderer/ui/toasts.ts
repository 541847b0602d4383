import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { toPlainError } from '../../src-core/model/errors.ts';
import type { Tone } from './tone.ts';

const LIFETIME_MS = 5000;
const MOST_SHOWN = 3;

export interface Toast {
  tone: Tone;
  text: string;
  action?: { label: string; run: () => unknown };
}

/** Short messages in the window's corner. Good news fades; a failure stays until dismissed. */
export const useToasts = defineStore('toasts', () => {
  const shown = shallowRef<Toast[]>([]);

  function dismiss(toast: Toast): void {
    shown.value = shown.value.filter((other) => other !== toast);
  }

  function show(toast: Toast): void {
    const others = shown.value.filter(({ text }) => text !== toast.text);
    shown.value = [...others, toast].slice(-MOST_SHOWN);
  }

  function showBriefly(toast: Toast): void {
    show(toast);
    setTimeout(() => dismiss(toast), toast.action ? 2 * LIFETIME_MS : LIFETIME_MS);
  }

  function success(text: string, action?: Toast['action']): void {
    showBriefly({ tone: 'success', text, action });
  }

  function hint(text: string): void {
    showBriefly({ tone: 'info', text });
  }

  function warning(text: string): void {
    show({ tone: 'warning', text });
  }

  function failure(error: unknown): void {
    const { code, message } = toPlainError(error);
    if (code !== 'cancelled') show({ tone: 'danger', text: message });
  }

  return { shown, success, hint, warning, failure, dismiss };
});
