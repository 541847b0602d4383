import { defineStore } from 'pinia';
import type { Problem } from '../../../src-core/model/errors.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { CellAddress } from './sheet-grid.ts';

/** Carries a faulty value's path from the list of faults to the grid that opens for it. */
export const useSpotlight = defineStore('editor-spotlight', () => {
  let wanted: string | undefined;

  function aim(path: Problem['path']): void {
    wanted = path.join();
  }

  function take(sheet: Sheet): CellAddress | undefined {
    const path = wanted;
    wanted = undefined;
    for (let row = 0; path && row < sheet.rowCount; row++) {
      const column = sheet.columns.findIndex((each) => each.path?.(row)?.join() === path);
      if (column >= 0) return { row, column };
    }
    return undefined;
  }

  return { aim, take };
});
