import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { create, type Font } from 'fontkit';

const locate = createRequire(import.meta.url).resolve;

/** This module lies two folders deep as a source, and in the build's out/core as well. */
const NOTO_SANS_SC = join(import.meta.dirname, '../../assets/fonts/NotoSansSC-Regular.ttf');

/** Roboto covers Latin, Greek and Cyrillic. Noto Sans SC adds Chinese and kana, in one weight. */
export const FONT_FILES = {
  Roboto: {
    normal: locate('pdfmake/fonts/Roboto/Roboto-Regular.ttf'),
    bold: locate('pdfmake/fonts/Roboto/Roboto-Medium.ttf'),
  },
  NotoSansSC: { normal: NOTO_SANS_SC, bold: NOTO_SANS_SC },
};

export type FontName = keyof typeof FONT_FILES;

/** A stretch of text that one font can print. */
export interface FontRun {
  text: string;
  font: FontName;
}

/** Chooses a font for each character, which neither pdfmake nor ECharts does. */
export interface Typesetter {
  runs(text: string): FontRun[];
  width(text: string, fontSize: number): number;
  /** The characters met so far that no font has. */
  missing: ReadonlySet<string>;
}

const FONT_NAMES = Object.keys(FONT_FILES) as FontName[];
const MISSING_CHARACTER = '□';

/** Composed, and without control and formatting characters, which have no shape. */
export function printable(text: string): string {
  const visible = text.toWellFormed().replace(/[\p{Cf}\p{Noncharacter_Code_Point}]/gu, '');
  return visible.replace(/\p{Cc}+/gu, ' ').normalize();
}

export function createTypesetter(): Typesetter {
  const opened: Partial<Record<FontName, Font>> = {};
  const open = (name: FontName): Font =>
    (opened[name] ??= create(readFileSync(FONT_FILES[name].normal)) as Font);
  const fontOf = (character: string): FontName | undefined =>
    FONT_NAMES.find((name) => open(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));

  const ems = new Map<string, number>();
  function emWidth(character: string): number {
    const name = fontOf(character);
    if (!name) return 1;
    const font = open(name);
    return font.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth / font.unitsPerEm;
  }

  const missing = new Set<string>();
  return {
    missing,
    runs(text) {
      const runs: FontRun[] = [];
      for (const character of printable(text)) {
        const own = fontOf(character);
        if (!own) missing.add(character);
        const font = own ?? 'NotoSansSC';
        if (runs.at(-1)?.font !== font) runs.push({ text: '', font });
        runs[runs.length - 1].text += own ? character : MISSING_CHARACTER;
      }
      return runs;
    },
    width(text, fontSize) {
      let total = 0;
      for (const character of text) {
        if (!ems.has(character)) ems.set(character, emWidth(character));
        total += ems.get(character) ?? 0;
      }
      return total * fontSize;
    },
  };
}
