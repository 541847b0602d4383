import { themeQuartz } from 'ag-grid-community';

/** The grid in the window's own tokens, which makes it follow light and dark by itself. */
export const GRID_THEME = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  accentColor: 'var(--accent)',
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  borderColor: 'var(--border)',
  headerBackgroundColor: 'var(--surface-sunken)',
  headerTextColor: 'var(--text-muted)',
  rowHoverColor: 'var(--surface-sunken)',
  selectedRowBackgroundColor: 'color-mix(in srgb, var(--accent) 12%, transparent)',
  checkboxUncheckedBorderColor: 'var(--border-strong)',
  fontFamily: 'inherit',
  fontSize: 13,
  headerFontSize: 12,
  headerFontWeight: 500,
  rowHeight: 29,
  headerHeight: 42,
  spacing: 5,
  cellHorizontalPadding: 10,
  iconSize: 14,
  columnBorder: true,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});
