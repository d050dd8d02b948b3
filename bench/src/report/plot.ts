/** Observable Plot without a browser. It builds a DOM, so what it is given as text stays text. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Markup } from './markup';
import { printable } from './words';

/** Each shows on both white and black. The peers' are told apart by their symbols too. */
export const colors = {
  ours: '#2b7de9',
  loss: '#e0532f',
  guide: '#8a8f98',
  peers: ['#e69f00', '#1fa67a', '#cc6aa7', '#a9744f', '#8f7be8', '#8a9a1b'],
};

const coordinates = ['d', 'transform', 'x', 'y', 'x1', 'x2', 'y1', 'y2', 'cx', 'cy', 'width'];

const { document } = parseHTML('<!doctype html><html></html>');

export interface Chart {
  readonly title: string;
  readonly svg: Markup;
}

/** `title` is for those who cannot see it. */
export function draw(title: string, options: Plot.PlotOptions): Chart {
  const svg = Plot.plot({ document, className: 'chart', style: { fontSize: '12px' }, ...options });
  // The page has the one style sheet that each chart would repeat.
  svg.querySelector('style')?.remove();
  svg.setAttribute('role', 'img');
  svg.prepend(
    Object.assign(document.createElementNS('http://www.w3.org/2000/svg', 'title'), { textContent: title }),
  );
  // A tenth of a pixel is fine enough.
  for (const element of svg.querySelectorAll('*')) {
    for (const name of coordinates.filter((each) => element.hasAttribute(each)))
      element.setAttribute(name, element.getAttribute(name)?.replace(/(\.\d)\d+/g, '$1') ?? '');
  }
  return { title, svg: new Markup(printable(svg.outerHTML)) };
}

/** A file of its own, on white, since an image cannot know the colors of the page that shows it. */
export function standalone({ svg }: Chart): string {
  const start = '<svg xmlns="http://www.w3.org/2000/svg" color="#1c1f24"';
  const backdrop = '<rect width="100%" height="100%" fill="#fff"/>';
  return `${svg.source.replace('<svg', start).replace('</title>', `</title>${backdrop}`)}\n`;
}

/** Text at a place of its own, in pixels from the top left corner of the plotting area. */
export function label(text: string, dx: number, dy: number, options: Plot.TextOptions = {}): Plot.Markish {
  return Plot.text([text], { frameAnchor: 'top-left', dx, dy, ...options });
}

/** Every tick gets its text, where a logarithmic scale by itself would leave some blank. */
export function axisBelow(
  name: string,
  ticks: readonly number[],
  text: (tick: number) => string,
): Plot.Markish {
  return Plot.axisX(ticks, { text, label: name, labelAnchor: 'center', labelArrow: false, labelOffset: 34 });
}
