import { download } from './download';

export type DrawingFormat = 'svg' | 'png';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 12;
const TITLE_SIZE = 14;
const TITLE_HEIGHT = 28;
const PNG_SCALE = 3;
/** Browsers refuse a larger canvas. */
const MAX_PNG_SIDE = 4096;

const INHERITED = `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
  stroke-linecap stroke-linejoin paint-order font-family font-size font-style font-weight
  letter-spacing text-anchor dominant-baseline visibility shape-rendering`.split(/\s+/);

/** With the value that needs no attribute. */
const NOT_INHERITED = {
  opacity: '1',
  'baseline-shift': '0px',
  'vector-effect': 'none',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
};

/** Office and drawing programs read sRGB only, where browsers compute mixes as `oklab()`. */
function portable(value: string): string {
  if (!/^(color|oklab|oklch|lab|lch)\(/.test(value))
    return value.replace(/url\("(.*)"\)/, 'url($1)');
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return value;
  context.fillStyle = value;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha = 255] = context.getImageData(0, 0, 1, 1).data;
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 255 ? `rgb(${channels})` : `rgba(${channels}, ${(alpha / 255).toFixed(3)})`;
}

/** A copy that needs no style sheet, without handles marked `data-export="omit"`. */
function styledCopy(source: Element, parentStyle?: CSSStyleDeclaration): Element | undefined {
  const style = getComputedStyle(source);
  const unseen = style.display === 'none' && source instanceof SVGGraphicsElement;
  if ((unseen && source.tagName !== 'defs') || source.matches('[data-export=omit]')) return;
  const copy = document.createElementNS(SVG, source.tagName);
  for (const { name, value } of source.attributes) {
    const pageOnly = /^(class|style|tabindex|xmlns|data-.*)$/.test(name);
    if (!pageOnly && !INHERITED.includes(name)) copy.setAttribute(name, value);
  }
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value !== parentStyle?.getPropertyValue(name)) copy.setAttribute(name, portable(value));
  }
  for (const [name, initial] of Object.entries(NOT_INHERITED)) {
    const value = style.getPropertyValue(name);
    if (value && value !== initial) copy.setAttribute(name, portable(value));
  }
  for (const child of source.childNodes) {
    const copied = child instanceof Element ? styledCopy(child, style) : child.textContent;
    if (copied) copy.append(copied);
  }
  return copy;
}

function backgroundBehind(element: Element | null): string {
  if (!element) return 'white';
  const color = portable(getComputedStyle(element).backgroundColor);
  return color.startsWith('rgb(') ? color : backgroundBehind(element.parentElement);
}

function element(name: string, attributes: Readonly<Record<string, string | number>>): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** The legend of the figure around a drawing is HTML: this redraws it as it is laid out. */
function legendOf(svg: SVGSVGElement, top: number): { parts: Element[]; height: number } {
  const list = svg.closest('figure')?.querySelector(':scope > ul');
  if (!list) return { parts: [], height: 0 };
  const frame = list.getBoundingClientRect();
  const parts = [...list.querySelectorAll('li > *')].flatMap((part) => {
    const box = part.getBoundingClientRect();
    const [x, y] = [MARGIN + box.left - frame.left, top + box.top - frame.top];
    if (part instanceof SVGElement) {
      const mark = element('g', { transform: `translate(${x} ${y})` });
      mark.append(styledCopy(part) ?? '');
      return mark;
    }
    const { color, fontFamily } = getComputedStyle(part);
    const look = { fill: portable(color), 'font-family': fontFamily, 'font-size': 11 };
    const label = element('text', { x, y: y + 13, ...look });
    label.textContent = part.textContent;
    return label;
  });
  return { parts, height: frame.height };
}

/** Set smaller where it would be wider than the drawing. */
function titleOf(svg: SVGSVGElement, text: string, width: number): Element {
  const { color, fontFamily } = getComputedStyle(svg.parentElement ?? svg);
  const size = Math.min(TITLE_SIZE, width / (0.6 * text.length));
  const look = { fill: portable(color), 'font-family': fontFamily, 'font-size': size };
  const title = element('text', { x: MARGIN, y: MARGIN + TITLE_SIZE, 'font-weight': 600, ...look });
  title.textContent = text;
  return title;
}

interface StandAlone {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

function standAlone(svg: SVGSVGElement, title: string): StandAlone {
  const box = svg.getBoundingClientRect();
  const drawing = styledCopy(svg);
  if (!drawing || box.width === 0) throw new Error('The drawing is not on screen.');
  const top = MARGIN + TITLE_HEIGHT;
  const placement = { x: MARGIN, y: top, width: box.width, height: box.height };
  for (const [key, value] of Object.entries(placement)) drawing.setAttribute(key, String(value));
  drawing.setAttribute('overflow', 'visible');
  const width = Math.ceil(box.width) + 2 * MARGIN;
  const legend = legendOf(svg, top + box.height + 4);
  const height = Math.ceil(box.height + legend.height) + top + MARGIN;
  const file = element('svg', { width, height, viewBox: `0 0 ${width} ${height}` });
  file.append(
    element('rect', { width, height, fill: backgroundBehind(svg) }),
    titleOf(svg, title, box.width),
    drawing,
    ...legend.parts,
  );
  // XML has no way to write a control character, which a name may hold.
  const markup = new XMLSerializer().serializeToString(file).replace(/\p{Cc}/gu, ' ');
  return { markup, width, height };
}

async function rasterize({ markup, width, height }: StandAlone): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** Saves the drawing as it looks on screen, on a solid background. `name` titles it and its file. */
export async function saveDrawing(
  svg: SVGSVGElement,
  name: string,
  format: DrawingFormat,
): Promise<void> {
  const file = standAlone(svg, name);
  const data =
    format === 'png' ? await rasterize(file) : new Blob([file.markup], { type: 'image/svg+xml' });
  download(data, `${name}.${format}`);
}
