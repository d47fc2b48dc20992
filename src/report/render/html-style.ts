export const STYLE = `
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { background: #f7f4ee; color: #22292a; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 62rem; margin: 0 auto; padding: clamp(1rem, 5vw, 3.5rem); background: #fff; overflow-wrap: anywhere; }
h1, h2, h3 { font-family: Georgia, serif; line-height: 1.2; break-after: avoid; }
h1 { margin: .2rem 0 .6rem; font-size: clamp(1.5rem, 5vw, 2.1rem); }
h2 { margin: 2.2rem 0 .9rem; font-size: 1.3rem; }
h3 { margin: 0; font-size: 1.2rem; }
p { margin: .4rem 0; }
th, td, h3 { unicode-bidi: isolate; }
.date { color: #596260; }
.verdict { margin-top: 1rem; padding: .1rem 0 .1rem 1rem; border-left: .35rem solid #c97d1e; }
.verdict.yes { border-color: #24695c; }
.verdict strong { font-size: 1.1rem; }
.report + .report { margin-top: 5rem; break-before: page; }
.whole { break-inside: avoid; }
.signatures p { display: grid; grid-template-columns: 3fr 2fr; gap: 2rem; margin: 3.2rem 0 0; break-inside: avoid; }
.signatures span { padding-top: .2rem; border-top: 1px solid #22292a; font-size: .85rem; }
footer { margin-top: 2.5rem; padding-top: .8rem; border-top: 1px solid #e2ddd2; }
footer, figcaption, article p { color: #596260; font-size: .9rem; }

.entries { margin: 0; padding: 0; list-style: none; }
.entries > li { position: relative; margin: .5rem 0; padding-left: 2rem; break-inside: avoid; }
.entries > li:not(:has(.mark))::before { content: "•"; position: absolute; left: .5rem; color: #8b918c; }
.entries ul { margin: .15rem 0 0; padding-left: 1.1rem; }
.mark { position: absolute; left: 0; top: .1rem; width: 1.3rem; border-radius: 50%; background: #8f4f0a; color: #fff;
  font-size: .8rem; line-height: 1.3rem; text-align: center; }
.mark.yes { background: #24695c; }

.bundles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr)); gap: 1rem; }
article { padding: 1rem 1.1rem; border: 1px solid #e2ddd2; border-radius: .5rem; break-inside: avoid; }
.scroll { overflow-x: auto; }
table { width: 100%; font-size: .92rem; font-variant-numeric: tabular-nums; }
th { font-weight: 400; text-align: right; overflow-wrap: break-word; }
td { text-align: right; overflow-wrap: normal; }
tr { break-inside: avoid; }
tr > :first-child { text-align: left; }
.plain { border-collapse: collapse; }
.plain thead { color: #596260; font-size: .8rem; }
.plain tr > * { padding: .25rem 0 .25rem .8rem; }
.plain tr > :first-child { padding-left: 0; min-width: 6rem; overflow-wrap: anywhere; }
.plain .words { padding-left: 1.5rem; text-align: left; overflow-wrap: break-word; }
.plain b { color: #8f4f0a; font-size: .8rem; }
.plain td:has(b) { white-space: nowrap; }
.scroll + .scroll, .scroll + .bundles, p + .bundles { margin-top: 1rem; }
.plain tbody tr { border-top: 1px solid #e2ddd2; }

figure { margin: 0 0 1rem; }
.heat { margin-bottom: .6rem; border-spacing: 3px; break-inside: avoid; }
.heat th { padding: .3rem .5rem; font-weight: 600; text-align: center; }
.heat tbody td { width: 8%; height: 3.3rem; padding: .3rem .5rem; border-radius: .3rem; text-align: center; }
.heat tbody th { width: 8%; text-align: right; }
.heat small { display: block; font-size: .68rem; letter-spacing: .06em; line-height: 1; text-transform: uppercase; }
.dense { width: auto; border-spacing: 1px; font-size: 9px; line-height: 1; }
.dense thead th { padding: .2rem 0; vertical-align: bottom; }
.dense thead span { writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; }
.dense tbody th { width: auto; padding: 0 .4rem 0 0; white-space: nowrap; }
.dense tbody td { width: 1.5rem; height: 1rem; padding: 0; border-radius: 2px; }
figcaption span { display: inline-block; margin-right: 1.4rem; }
figcaption i { display: inline-block; width: .85rem; height: .85rem; vertical-align: -.1rem; }
.own { background: #24695c; color: #fff; font-weight: 600; }
.unenvied.shade0 { background: #f3f2ee; }
.unenvied.shade1 { background: #eaf3ef; }
.unenvied.shade2 { background: #d8eae3; }
.unenvied.shade3 { background: #c0ddd2; }
.unenvied.shade4 { background: #a3cdbf; }
.envied { background: #fbe6c4; font-weight: 600; }
.envied.shade2 { background: #f6cd8e; }
.envied.shade3 { background: #eeac5c; }
.envied.shade4 { background: #e58a3c; }

@page { margin: 16mm; }
@media print {
  html { background: none; font-size: 10pt; }
  body { max-width: none; padding: 0 1px; }
  article:has(tr:nth-child(20)) { break-inside: auto; }
  .scroll { overflow: visible; }
  .scroll:not(:has(tr:nth-child(12))) { break-inside: avoid; }
  h2 { margin: 1.5rem 0 .6rem; }
  p:has(+ .scroll), p:has(+ .entries) { break-after: avoid; }
  footer { margin-top: 1.2rem; break-before: avoid; }
  .report + .report { margin-top: 0; }
  .brief { font-size: 9pt; line-height: 1.35; }
  .brief h2 { margin: .9rem 0 .4rem; }
  .brief .entries > li { margin-block: .3rem; }
}
`;

export const PAGE_NUMBERS =
  '@page { @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; } }';
