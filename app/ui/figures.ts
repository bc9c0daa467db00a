// The 2D views on the page as one SVG file.

const SVG = 'http://www.w3.org/2000/svg';
const STYLES = [
  ...'fill fill-opacity fill-rule opacity vector-effect font-size font-weight'.split(' '),
  ...'stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap'.split(' '),
];
const [WIDTH, MARGIN, TITLE_HEIGHT] = [720, 16, 28];

export const figuresOnPage = (): SVGSVGElement[] => [...document.querySelectorAll<SVGSVGElement>('svg[data-figure]')];

function made(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** The page's style sheets do not go with the file, so each shape gets its look as attributes. */
function standalone(element: Element): Element {
  const copy = made(element.localName, Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])));
  const style = getComputedStyle(element);
  for (const name of STYLES) copy.setAttribute(name, style.getPropertyValue(name));
  copy.append(...[...element.childNodes].map((child) => (child instanceof Element ? standalone(child) : child.cloneNode())));
  return copy;
}

export function figuresAsSvg(): string {
  const page = getComputedStyle(document.body);
  const file = made('svg', { 'font-family': 'Inter, sans-serif' });
  file.append(made('rect', { width: '100%', height: '100%', fill: page.backgroundColor }));
  let top = MARGIN;
  for (const figure of figuresOnPage()) {
    const { width, height } = figure.getBoundingClientRect();
    const box = { x: MARGIN, y: top + TITLE_HEIGHT, width: WIDTH, height: Math.round(Math.min(480, (WIDTH * height) / width)) };
    const title = made('text', { x: MARGIN, y: top + 16, fill: page.color, 'font-size': 16, 'font-weight': 600 });
    title.textContent = figure.getAttribute('aria-label');
    const copy = standalone(figure);
    for (const [key, value] of Object.entries(box)) copy.setAttribute(key, String(value));
    file.append(title, copy);
    top = box.y + box.height + MARGIN;
  }
  file.setAttribute('viewBox', `0 0 ${WIDTH + 2 * MARGIN} ${top}`);
  return new XMLSerializer().serializeToString(file);
}
