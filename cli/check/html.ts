import { markup } from '@/engine/pictures/markup';
import { STYLE } from '@/engine/report/style';
import type { Value } from '@/engine/store/database';
import { isColor } from './closeness';
import { type CaseResult, type Difference, hasFailed, restOf, tally, valueText } from './result';

const OWN_STYLE = markup`
body { max-width: 76rem; }
.status { display: inline-block; margin-right: 0.6em; padding: 0 0.6em; border-radius: 1em; font-size: 13px;
  line-height: 1.7; vertical-align: middle; color: #fff; background: #b3261e; }
.status.passed { background: #1b7040; }
.status.recorded { background: #2a4ca0; }
.pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(20rem, 1fr)); gap: 0 1rem; }
.pictures figure { margin: 0.4em 0; }
img { display: block; width: 100%; outline: 1px solid #dfe2e8; }
h3 span { font-weight: 400; }
table { max-width: 54rem; margin: 0.3em 0; table-layout: fixed; font-variant-numeric: tabular-nums; }
`;

function valueCell(value: Value = null) {
  const swatch = isColor(value) && markup`<span class="swatch" style="background: ${value}"></span>`;
  return markup`<td>${swatch}${valueText(value)}</td>`;
}

function differenceBlock(difference: Difference) {
  const { where, what, changes = [] } = difference;
  const rows = changes.map(
    ({ name, expected, found }) =>
      markup`<tr><td>${name}</td>${valueCell(expected)}${valueCell(found)}</tr>\n`,
  );
  const list = changes.some(({ expected }) => expected !== undefined)
    ? markup`<table><thead><tr><th>Where</th><th>Expected</th><th>Found</th></tr></thead><tbody>${rows}</tbody></table>`
    : markup`<p>${changes.map(({ name }) => name).join(', ')}</p>`;
  const rest = restOf(difference);
  return markup`<h3>${where}: <span>${what}</span></h3>${list}${rest && markup`<p class="aside">${rest}</p>`}\n`;
}

function figure(caption: string, png?: Buffer) {
  if (!png) return undefined;
  return markup`<figure><img alt="${caption}" src="data:image/png;base64,${png.toString('base64')}"><figcaption>${caption}</figcaption></figure>\n`;
}

function section({ name, status, error, differences, pictures = {} }: CaseResult) {
  const { before, after, difference } = pictures;
  const figures = [
    figure('Before: the baseline', before),
    figure(before ? 'After: this run' : 'This run', after),
    figure('Difference: changed pixels in red', difference),
  ];
  return markup`<section><h2><span class="status ${status}">${status}</span>${name}</h2>
${error && markup`<p class="warning">${error}</p>`}<div class="pictures">${figures}</div>
${differences.map(differenceBlock)}</section>\n`;
}

/** One file with no script and nothing to fetch. Failures come first. */
export function htmlReport(results: CaseResult[]): string {
  const ordered = results.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  const advice =
    results.some(({ status }) => status === 'differs') &&
    markup`<p class="aside">If a change is meant, run the check again with <code>--update</code>.</p>`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Weft check: ${tally(results)}</title><style>${STYLE}${OWN_STYLE}</style></head>
<body><main><h1>Weft check</h1><p class="finding">${tally(results)}</p>${advice}
${ordered.map(section)}</main></body></html>\n`.text;
}
