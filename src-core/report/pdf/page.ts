import type { ContentText } from 'pdfmake/interfaces.js';
import type { Typesetter } from '../fonts.ts';

/** A4, in points. */
export const PAGE = { width: 595.28, sideMargin: 44, topMargin: 46, bottomMargin: 54 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.sideMargin;

export type TextStyle = Omit<ContentText, 'text'>;

/** Text in whichever fonts can print it. */
export function setText(typesetter: Typesetter, text: string, style: TextStyle = {}): ContentText {
  const runs = typesetter.runs(text);
  return { ...style, text: runs.length > 0 ? runs : '' };
}
