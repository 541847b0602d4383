const MAX_CHARACTERS = 60;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\s]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name to suggest in a save dialog, which every system accepts whatever the user's title. */
export function fileName(title: string, extension: string): string {
  const characters = [...title.replace(FORBIDDEN, ' ').replace(/^[. ]+/, '')];
  const stem =
    characters
      .slice(0, MAX_CHARACTERS)
      .join('')
      .replace(/[. ]+$/, '') || 'Untitled';
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem}.${extension}`;
}
