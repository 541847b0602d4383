import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import { PAPER_COLOURS as COLOURS } from '../document.ts';

export const STYLE = `
* { box-sizing: border-box; }
html { background: ${COLOURS.panel}; }
body {
  max-width: 980px; margin: 0 auto; padding: 48px clamp(16px, 5vw, 56px);
  background: ${PRINT_THEME.surface}; color: ${COLOURS.text};
  font: 15px/1.5 ${PRINT_THEME.fontFamily}; overflow-wrap: break-word;
}
header { border-bottom: 2px solid ${COLOURS.accent}; margin-bottom: 16px; }
header p { margin: 0 0 10px; color: ${COLOURS.muted}; }
header .kind { margin: 0; font-size: 13px; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; }
h1, h2, a { color: ${COLOURS.accent}; }
h1 { margin: 0 0 4px; font-size: 32px; line-height: 1.2; }
h2 { margin: 40px 0 12px; font-size: 21px; border-bottom: 1px solid ${COLOURS.rule}; }
h3 { margin: 24px 0 4px; font-size: 16px; }
h2, h3, .note { break-after: avoid; }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 13px; }
ul { margin: 6px 0; padding-left: 20px; }
li { margin: 3px 0; }
.note, footer { margin: 0 0 6px; font-size: 13px; color: ${COLOURS.muted}; }
footer { margin-top: 40px; }
.warning { padding: 8px 12px; background: ${COLOURS.warning}; border-radius: 6px; }
.tiles { display: flex; flex-wrap: wrap; gap: 8px; margin: 0 0 8px; }
.tiles > div { flex: 1 1 150px; padding: 10px 12px; background: ${COLOURS.panel}; border-radius: 6px; }
.tiles dt { font-size: 12px; color: ${COLOURS.muted}; }
.tiles dd { margin: 0; font-size: 12px; }
.tiles dt + dd { font-size: 20px; font-weight: 600; }
${PRINT_THEME.operators.map((colour, index) => `.operator-${index}::before { content: '● '; color: ${colour}; }`).join('\n')}
.chart { break-inside: avoid; margin: 8px 0; }
.chart svg { display: block; width: 100%; height: auto; }
.table { max-height: 85vh; margin: 6px 0 16px; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; }
th, td { padding: 4px 7px; text-align: left; vertical-align: top; border-bottom: 1px solid ${COLOURS.faintRule}; }
thead th { position: sticky; top: 0; vertical-align: bottom; background: ${COLOURS.panel}; }
tbody th { font-weight: normal; }
tfoot { font-weight: 600; border-top: 2px solid ${COLOURS.rule}; }
.dense { font-size: 12px; }
.dense th, .dense td { padding: 3px 5px; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
td.figure { white-space: nowrap; }
pre { padding: 10px 12px; font-size: 13px; white-space: pre-wrap; background: ${COLOURS.panel}; border-radius: 6px; }
@media print {
  html { background: none; }
  body { max-width: none; padding: 0; font-size: 12px; }
  nav { display: none; }
  section:first-child { break-after: page; }
  .table { max-height: none; overflow: visible; }
  table, .dense { font-size: 10px; }
  thead th { position: static; }
  tfoot { display: table-row-group; }
  tr { break-inside: avoid; }
}
`;
