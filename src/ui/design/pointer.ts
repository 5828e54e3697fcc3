export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where a mouse or touch event happened, in the window. */
export function pointOf(event: Event): Point | undefined {
  const at = event instanceof MouseEvent ? event : (event as TouchEvent).changedTouches[0];
  return at && { x: at.clientX, y: at.clientY };
}

/** How far left of a boundary its + reaches. */
const PLUS_WIDTH = 18;

/** Of the drop targets at a point, the thinnest: it is the hardest to hit. */
export function targetIdAt({ x, y }: Point): string | undefined {
  const hits = [...document.querySelectorAll('[data-target]')]
    .map((element) => ({ id: element.id, box: element.getBoundingClientRect() }))
    .filter(
      ({ box }) => x >= box.left - PLUS_WIDTH && x <= box.right && y >= box.top && y <= box.bottom,
    );
  return hits.sort((a, b) => a.box.height - b.box.height)[0]?.id;
}
