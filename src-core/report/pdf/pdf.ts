import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { shorten } from '../../presentation/charts/frame.ts';
import { formatCount } from '../../presentation/format.ts';
import { blockNote, blockTitle, PAPER_COLOURS as COLOURS, PRODUCT_NAME } from '../document.ts';
import type { Block, Report, Section } from '../document.ts';
import { createTypesetter, FONT_FILES, printable, type Typesetter } from '../fonts.ts';
import { blockParts } from './blocks.ts';
import { PAGE, setText, TEXT_WIDTH } from './page.ts';

/** A table of more rows may run over from one page to the next. */
const MOST_UNBROKEN_ROWS = 24;
/** Such a table starts on a new page where this share of the old one is already used. */
const LATEST_TABLE_START = 0.75;
/** pdfmake's mark for the nodes that `pageBreakBefore` is asked about. */
const LONG_TABLE = 1;
const LONGEST_TITLE = 160;

function rule(colour: string, lineWidth: number): Content {
  const line = {
    type: 'line',
    x1: 0,
    y1: 0,
    x2: TEXT_WIDTH,
    y2: 0,
    lineWidth,
    lineColor: colour,
  } as const;
  return { canvas: [line], margin: [0, 2, 0, 6] };
}

function titleBlock(report: Report, typesetter: Typesetter): Content {
  const kind = { fontSize: 8.5, bold: true, color: COLOURS.muted, characterSpacing: 0.8 };
  const title = { fontSize: report.title.length > 45 ? 16 : 22, bold: true, color: COLOURS.accent };
  return [
    setText(typesetter, report.kind.toUpperCase(), kind),
    setText(typesetter, shorten(report.title, LONGEST_TITLE), { ...title, lineHeight: 1.05 }),
    setText(typesetter, report.subtitle, { color: COLOURS.muted, margin: [0, 2, 0, 4] }),
    rule(COLOURS.accent, 1.5),
  ];
}

function sectionHeading({ title }: Section, typesetter: Typesetter): Content[] {
  const style = {
    fontSize: 14,
    bold: true,
    color: COLOURS.accent,
    outline: true,
    outlineText: title,
  };
  return [setText(typesetter, title, { ...style, margin: [0, 14, 0, 0] }), rule(COLOURS.rule, 0.5)];
}

function caption(block: Block, section: Section, typesetter: Typesetter): Content[] {
  const [title, note] = [blockTitle(block, section), blockNote(block, 'paper')];
  const noteStyle = { fontSize: 8.5, color: COLOURS.muted };
  return [
    title
      ? setText(typesetter, shorten(title, LONGEST_TITLE), {
          fontSize: 11,
          bold: true,
          margin: [0, 8, 0, 3],
        })
      : [],
    note ? setText(typesetter, note, { ...noteStyle, margin: [0, 0, 0, 3] }) : [],
  ].flat();
}

/** Headings stay on the same page as the start of what they head. */
function sectionContent(section: Section, heading: Content[], typesetter: Typesetter): Content[] {
  return section.blocks.flatMap((block, index) => {
    const lead = [...(index === 0 ? heading : []), ...caption(block, section, typesetter)];
    const [first = [], ...rest] = blockParts(block, typesetter);
    const isLong = block.kind === 'table' && block.table.rows.length > MOST_UNBROKEN_ROWS;
    const keeping = isLong ? { headlineLevel: LONG_TABLE } : { unbreakable: true };
    return [[...lead, first], ...rest.map((part) => [part])].map((stack) => ({
      stack,
      ...keeping,
    }));
  });
}

function missingCharacterNote(typesetter: Typesetter): Content[] {
  if (typesetter.missing.size === 0) return [];
  const note =
    `The fonts of this PDF lack ${formatCount(typesetter.missing.size, 'character')} of your text, ` +
    'printed as □. The web page and the workbook show every script.';
  return [setText(typesetter, note, { fontSize: 8.5, color: COLOURS.muted, margin: [0, 0, 0, 6] })];
}

function footer(report: Report, typesetter: Typesetter): TDocumentDefinitions['footer'] {
  return (page, pages) => ({
    margin: [PAGE.sideMargin, 20, PAGE.sideMargin, 0],
    fontSize: 7.5,
    color: COLOURS.muted,
    columns: [
      setText(typesetter, `${shorten(report.title, 36)} · ${report.imprint}`),
      { text: `Page ${page} of ${pages}`, alignment: 'right', width: 70 },
    ],
  });
}

export async function writePdf(report: Report): Promise<Uint8Array> {
  const typesetter = createTypesetter();
  // The title heads the first section.
  const body = report
    .sections()
    .flatMap((section, index) =>
      sectionContent(section, index === 0 ? [] : sectionHeading(section, typesetter), typesetter),
    );
  const fontPaths = Object.values(FONT_FILES).flatMap((weights) => Object.values(weights));
  pdfmake.setFonts(FONT_FILES);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => fontPaths.includes(path));
  const pdf = pdfmake.createPdf({
    info: { title: printable(`${report.kind}: ${report.title}`), creator: PRODUCT_NAME },
    language: 'en',
    pageSize: 'A4',
    pageMargins: [PAGE.sideMargin, PAGE.topMargin, PAGE.sideMargin, PAGE.bottomMargin],
    defaultStyle: { font: 'Roboto', fontSize: 9.5, lineHeight: 1.15, color: COLOURS.text },
    content: [titleBlock(report, typesetter), ...missingCharacterNote(typesetter), ...body],
    pageBreakBefore: ({ headlineLevel, startPosition }) =>
      headlineLevel === LONG_TABLE && startPosition.verticalRatio > LATEST_TABLE_START,
    footer: footer(report, typesetter),
  });
  return new Uint8Array(await pdf.getBuffer());
}
