/** The HTML report's style sheet. */
import { Markup } from './markup';

export const style = new Markup(`
:root {
  color-scheme: light dark;
  --text: #1c1f24; --page: #fff; --faint: #5d6470; --rule: #dfe2e7;
  --win: #145cc0; --win-back: #e7f0fd; --loss: #b3300f; --loss-back: #fdebe5;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e4e7eb; --page: #15181d; --faint: #a0a7b2; --rule: #30353d;
    --win: #8dbcff; --win-back: #182a44; --loss: #ffa088; --loss-back: #43211a;
  }
}
body {
  max-width: 76rem; margin: 0 auto; padding: 1rem 1rem 4rem;
  font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page);
}
h1, h2, h3, p, li, dt, dd, summary { overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; line-height: 1.25; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--rule); }
h3 { margin: 1.75rem 0 0.25rem; font-size: 1rem; }
h3 span, dt, th { color: var(--faint); font-weight: normal; }
p { max-width: 48rem; }
a { color: var(--win); }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; }
dl { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: 0.1rem 1rem; }
dd { margin: 0; }
summary { margin: 0.75rem 0; cursor: pointer; color: var(--win); }
.warnings { padding: 0.5rem 1rem 0.5rem 2rem; background: var(--loss-back); }
.charts { display: grid; gap: 1rem; margin: 1rem 0; grid-template-columns: repeat(auto-fill, minmax(min(100%, 22rem), 1fr)); }
.charts.wide { grid-template-columns: repeat(auto-fill, minmax(min(100%, 28rem), 1fr)); }
.chart { width: 100%; max-width: 37rem; height: auto; }
.scroll { overflow-x: auto; margin: 0.5rem 0; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 0.15rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; }
.number { text-align: right; }
.win { color: var(--win); background: var(--win-back); }
.loss { color: var(--loss); background: var(--loss-back); font-weight: 600; }
`);
