/** What a badge, notice or figure says by its colour. Its words must say the same. */
export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';
