import { badInput } from '../model/errors.ts';

/** Each is also its files' ending. */
export const REPORT_FORMATS = ['pdf', 'html', 'xlsx', 'csv', 'geojson'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export function reportFormatOf(path: string): ReportFormat {
  const format = REPORT_FORMATS.find((ending) => path.toLowerCase().endsWith(`.${ending}`));
  if (format) return format;
  const endings = REPORT_FORMATS.map((ending) => `.${ending}`).join(', ');
  throw badInput(
    `Cannot tell a report's format from the name ${path}. End it in one of ${endings}.`,
  );
}
