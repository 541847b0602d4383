function quoted(field: string): string {
  return /[\t\r\n"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}

/** Rows as spreadsheets put them on the clipboard. */
export function tabSeparated(rows: string[][]): string {
  return rows.map((row) => row.map(quoted).join('\t')).join('\n');
}

/** Goes through the copy event, since the desktop shell grants the page no permissions. */
export function copyText(text: string): void {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('copy', supply, { capture: true });
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply, { capture: true });
  if (!copied) throw new Error('The clipboard could not be written.');
}
