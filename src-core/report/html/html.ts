import { escapeHtml } from '../../presentation/charts/tooltip.ts';
import type { Headline } from '../../presentation/run/headlines.ts';
import { columnHeading, formatCell, isFigureColumn } from '../../presentation/table.ts';
import type { Cell, Column, Table } from '../../presentation/table.ts';
import { chartSvg } from '../chart-svg.ts';
import { blockNote, blockTitle, isDense } from '../document.ts';
import type { Block, HeadlineBlock, Report, Section } from '../document.ts';
import { createTypesetter, type Typesetter } from '../fonts.ts';
import { STYLE } from './style.ts';

/** The page needs no script and no network, so a browser is told to allow it neither. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** The one way for text into the page. */
function element(tag: string, text: string, attributes = ''): string {
  return `<${tag}${attributes && ` ${attributes}`}>${escapeHtml(text)}</${tag}>`;
}

function cellHtml(text: string, column: Column, scope?: 'row' | 'col'): string {
  const attributes = [scope && `scope="${scope}"`, isFigureColumn(column) && 'class="figure"'];
  return element(scope ? 'th' : 'td', text, attributes.filter(Boolean).join(' '));
}

function tableHtml(table: Table): string {
  const { columns } = table;
  const row = (cells: Cell[]): string => {
    const html = columns.map((column, index) =>
      cellHtml(formatCell(cells[index], column), column, index === 0 ? 'row' : undefined),
    );
    return `<tr>${html.join('')}</tr>`;
  };
  const headings = columns.map((column) => cellHtml(columnHeading(column), column, 'col'));
  return [
    `<div class="table" tabindex="0"><table${isDense(table) ? ' class="dense"' : ''}>`,
    `<thead><tr>${headings.join('')}</tr></thead>`,
    `<tbody>${table.rows.map(row).join('\n')}</tbody>`,
    table.total ? `<tfoot>${row(table.total)}</tfoot>` : '',
    '</table></div>',
  ].join('\n');
}

function tilesHtml({ rows, operators }: HeadlineBlock): string {
  const tile = ({ label, value, note, byOperator }: Headline): string => {
    const shares = byOperator.map((share, index) =>
      element('dd', `${operators[index]}: ${share}`, `class="operator-${index}"`),
    );
    const lines = [element('dd', value), ...(note ? [element('dd', note)] : []), ...shares];
    return `<div>${element('dt', label)}${lines.join('')}</div>`;
  };
  return rows.map((row) => `<dl class="tiles">${row.map(tile).join('')}</dl>`).join('\n');
}

function blockHtml(block: Block, typesetter: Typesetter): string {
  switch (block.kind) {
    case 'text':
      return block.paragraphs.map((text) => element('p', text)).join('');
    case 'warning':
      return block.paragraphs.map((text) => element('p', text, 'class="warning"')).join('\n');
    case 'list':
      return `<ul>${block.items.map((item) => element('li', item)).join('')}</ul>`;
    case 'commands':
      return element('pre', block.lines.join('\n'));
    case 'headlines':
      return tilesHtml(block);
    case 'chart': {
      const svg = chartSvg(block, typesetter);
      return `<div class="chart" role="img" aria-label="${escapeHtml(block.title)}">${svg}</div>`;
    }
    case 'table':
      return block.table.rows.length > 0 ? tableHtml(block.table) : '';
  }
}

function sectionHtml(section: Section, index: number, typesetter: Typesetter): string {
  const blocks = section.blocks.flatMap((block) => {
    const [title, note] = [blockTitle(block, section), blockNote(block, 'screen')];
    return [
      title ? element('h3', title) : [],
      note ? element('p', note, 'class="note"') : [],
      blockHtml(block, typesetter),
    ].flat();
  });
  return [
    `<section id="part-${index}">`,
    element('h2', section.title),
    ...blocks,
    '</section>',
  ].join('\n');
}

/** One page that holds its own styles and charts. */
export function writeHtml(report: Report): string {
  const typesetter = createTypesetter();
  const sections = report.sections();
  const links = sections.map(({ title }, index) => element('a', title, `href="#part-${index}"`));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
${element('title', `${report.kind}: ${report.title}`)}
<style>${STYLE}</style>
</head>
<body>
<header>
${element('p', report.kind, 'class="kind"')}
${element('h1', report.title)}
${element('p', report.subtitle)}
</header>
<nav aria-label="Contents">${links.join('')}</nav>
<main>${sections.map((section, index) => sectionHtml(section, index, typesetter)).join('\n')}</main>
${element('footer', report.imprint)}
</body>
</html>
`;
}
