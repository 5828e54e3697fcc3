import { spread } from '../charts/labels';

export interface SideLabel<Item> {
  readonly item: Item;
  /** The pixel row that it names. */
  readonly anchor: number;
  /** Where there is no room for all, the lowest are left out. */
  readonly priority: number;
}

type Placed<Item> = SideLabel<Item> & { readonly y: number };

/** How far a label may lie from what it names, in lines: where all fit, and where some must go. */
const DRIFT_OF_ALL = 3;
const DRIFT_OF_SOME = 0.6;

/** Labels beside a section, from the top down, each at a `y` that is `pitch` clear of the next. */
export function placeLabels<Item>(
  labels: readonly SideLabel<Item>[],
  pitch: number,
  { top, bottom }: { readonly top: number; readonly bottom: number },
): Placed<Item>[] {
  const placed = (some: readonly SideLabel<Item>[], drift: number): Placed<Item>[] | undefined => {
    if (some.length > (bottom - top) / pitch) return undefined;
    const sorted = some.toSorted((a, b) => a.anchor - b.anchor);
    const anchors = sorted.map(({ anchor }) => anchor);
    const rows = spread(anchors, pitch, top + pitch / 2 - 4, bottom - pitch / 2 + 4);
    const all = sorted.map((label, index) => ({ ...label, y: rows[index] ?? label.anchor }));
    return all.every(({ y, anchor }) => Math.abs(y - anchor) <= drift * pitch) ? all : undefined;
  };
  return (
    placed(labels, DRIFT_OF_ALL) ??
    labels
      .toSorted((a, b) => b.priority - a.priority)
      .reduce<Placed<Item>[]>((kept, label) => placed([...kept, label], DRIFT_OF_SOME) ?? kept, [])
  );
}

/** The path of a leader from the section's edge to its label. */
export function leader(
  fromX: number,
  toX: number,
  { anchor, y }: { readonly anchor: number; readonly y: number },
): string {
  return `M${fromX} ${anchor}H${toX - 8}L${toX - 2} ${y}`;
}
