import { spread } from '../charts/labels';

export interface SideLabel<Item> {
  readonly item: Item;
  /** The pixel row that it names. */
  readonly anchor: number;
  /** Where there is no room for all, the lowest are left out. */
  readonly priority: number;
}

/** Labels beside a section, from the top down, each at a `y` that is `pitch` clear of the next. */
export function placeLabels<Item>(
  labels: readonly SideLabel<Item>[],
  pitch: number,
  { top, bottom }: { readonly top: number; readonly bottom: number },
): (SideLabel<Item> & { readonly y: number })[] {
  const room = Math.floor((bottom - top) / pitch);
  const kept = labels
    .toSorted((a, b) => b.priority - a.priority)
    .slice(0, room)
    .sort((a, b) => a.anchor - b.anchor);
  const rows = spread(
    kept.map(({ anchor }) => anchor),
    pitch,
    top + pitch / 2 - 4,
    bottom - pitch / 2 + 4,
  );
  return kept.map((label, index) => ({ ...label, y: rows[index] ?? label.anchor }));
}

/** The path of a leader from the section's edge to its label. */
export function leader(
  fromX: number,
  toX: number,
  { anchor, y }: { readonly anchor: number; readonly y: number },
): string {
  return `M${fromX} ${anchor}H${toX - 8}L${toX - 2} ${y}`;
}
