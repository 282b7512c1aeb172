import { markup } from '@/engine/pictures/markup';

export const STYLE = markup`
body { max-width: 54rem; margin: 2.5rem auto; padding: 0 1.25rem; color: #1a1f2e; background: #fff;
  font: 15px/1.5 system-ui, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.9em; line-height: 1.2; }
h2 { margin: 1.8em 0 0.6em; padding-bottom: 0.2em; border-bottom: 1px solid #dfe2e8; font-size: 1.25em; }
h3 { margin: 1.1em 0 0; font-size: 1.05em; }
h2, h3 { break-after: avoid; }
p { margin: 0.4em 0; }
figure { margin: 1.2em 0; }
svg { display: block; width: 100%; height: auto; max-height: 90vh; }
figure, table, .step, li { break-inside: avoid; }
.aside, figcaption, caption, dt, h4 { color: #565e70; }
.aside, figcaption, dl, h4, table, ol { font-size: 0.9em; }
.step > .aside { margin: 0; }
.finding { font-weight: 600; color: #2a4ca0; }
.warning { padding: 0.3em 0.7em; border-left: 3px solid #c98a00; background: #fdf6e3; }
.facts { display: grid; grid-template-columns: 5.2em 1fr; }
h4, dl, dd { margin: 0; }
dl { display: flex; flex-wrap: wrap; column-gap: 1.5em; }
dt, dd { display: inline; white-space: pre-wrap; }
dt::after { content: ": "; }
table { width: 100%; margin: 0.8em 0; border-collapse: collapse; }
caption { text-align: left; }
th, td { padding: 0.25em 0.5em; border-bottom: 1px solid #dfe2e8; text-align: left; }
th { border-color: #1a1f2e; vertical-align: bottom; }
.number { text-align: right; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
.swatch { display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.5em; border-radius: 50%;
  print-color-adjust: exact; }
@page { margin: 18mm; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 10pt; } }
`;
