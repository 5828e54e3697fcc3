import type { Material } from './stock';

/** A zone whose edges are known only within ranges, in laminations above the bottom. */
interface ZoneRange {
  readonly material: Material;
  /** The least and the most laminations that the zone may have. */
  readonly thinnest: number;
  readonly thickest: number;
  bottomMin: number;
  bottomMax: number;
  topMin: number;
  topMax: number;
}

/** All layups of one order of materials whose zone boundaries lie in the given ranges. */
export interface Box {
  readonly laminations: number;
  readonly balanced: boolean;
  /** From the bottom up. */
  readonly zones: readonly ZoneRange[];
}

/** Shrinks each range to what its neighbors allow. False if no layup is left. */
function tighten(zones: readonly ZoneRange[], laminations: number): boolean {
  let min = 0;
  let max = 0;
  for (const zone of zones) {
    zone.bottomMin = min;
    zone.bottomMax = max;
    min = zone.topMin = Math.max(zone.topMin, min + zone.thinnest);
    max = zone.topMax = Math.min(zone.topMax, max + zone.thickest);
    if (min > max) return false;
  }
  if (max < laminations) return false;
  min = laminations;
  for (let index = zones.length - 1, zone; index >= 0 && (zone = zones[index]); index--) {
    zone.topMin = min;
    zone.topMax = max;
    min = zone.bottomMin = Math.max(zone.bottomMin, min - zone.thickest);
    max = zone.bottomMax = Math.min(zone.bottomMax, max - zone.thinnest);
  }
  return true;
}

/** Whether the laminations that each material is sure to take are within its share. */
function withinShares(zones: readonly ZoneRange[]): boolean {
  for (const { material } of zones) {
    if (!material.limited) continue;
    let taken = 0;
    for (const zone of zones) {
      if (zone.material === material)
        taken += Math.max(zone.thinnest, zone.topMin - zone.bottomMax);
    }
    if (taken > material.available) return false;
  }
  return true;
}

function boxOf(zones: ZoneRange[], laminations: number, balanced: boolean): Box | undefined {
  const possible = tighten(zones, laminations) && withinShares(zones);
  return possible ? { laminations, balanced, zones } : undefined;
}

/** Every layup of these materials in this order; nothing if there is none. */
export function wholeBox(
  order: readonly Material[],
  laminations: number,
  balanced: boolean,
  thinnestOuter: number,
): Box | undefined {
  const last = order.length - 1;
  const half = Math.floor((laminations - 1) / 2);
  const zones = order.map((material, index) => ({
    material,
    thinnest: index === 0 || index === last ? thinnestOuter : 1,
    thickest: material.available,
    bottomMin: 0,
    bottomMax: laminations,
    topMin: balanced && 2 * index >= last ? laminations - half : 0,
    topMax: balanced && 2 * index < last ? half : laminations,
  }));
  return boxOf(zones, laminations, balanced);
}

/** Spelled out, since a spread is several times slower here. */
function copyOf(zone: ZoneRange): ZoneRange {
  const { material, thinnest, thickest, bottomMin, bottomMax, topMin, topMax } = zone;
  return { material, thinnest, thickest, bottomMin, bottomMax, topMin, topMax };
}

/** The part of a box in which the top of one zone lies from `min` to `max`. */
export function narrowed(box: Box, index: number, min: number, max: number): Box | undefined {
  const { laminations, balanced } = box;
  const zones = box.zones.map(copyOf);
  const zone = zones[index];
  const twin = balanced ? zones[zones.length - 2 - index] : undefined;
  if (zone) {
    zone.topMin = min;
    zone.topMax = max;
  }
  if (twin) {
    twin.topMin = Math.max(twin.topMin, laminations - max);
    twin.topMax = Math.min(twin.topMax, laminations - min);
  }
  return boxOf(zones, laminations, balanced);
}

/** No layup in the box has a lower mean price. */
export function lowestCost({ zones, laminations }: Box): number {
  let total = 0;
  let below = 0;
  for (const { material, bottomMin, bottomMax } of zones) {
    const step = below - material.price;
    total += step * (step > 0 ? bottomMin : bottomMax);
    below = material.price;
  }
  return total / laminations + below;
}

/**
 * Cuts from the box, in place, each position of a boundary that alone adds more than `allowance`
 * to the lowest cost. False if no layup is left.
 */
export function trimToCost({ zones, laminations }: Box, allowance: number): boolean {
  let below: ZoneRange | undefined;
  let trimmed = false;
  for (const zone of zones) {
    const step = below ? below.material.price - zone.material.price : 0;
    if (below && Math.abs(step) * (below.topMax - below.topMin) > allowance * laminations) {
      const room = Math.floor((allowance * laminations) / Math.abs(step) + 1e-6);
      if (step > 0) below.topMax = below.topMin + room;
      else below.topMin = below.topMax - room;
      trimmed = true;
    }
    below = zone;
  }
  return !trimmed || (tighten(zones, laminations) && withinShares(zones));
}

/** No layup in the box has a higher mean of this property. */
export function highestMean(box: Box, valueOf: (material: Material) => number): number {
  let total = 0;
  let below = 0;
  for (const { material, bottomMin, bottomMax } of box.zones) {
    const value = valueOf(material);
    total += (below - value) * (below > value ? bottomMax : bottomMin);
    below = value;
  }
  return total / box.laminations + below;
}
