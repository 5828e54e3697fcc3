import { LIMITS } from '../core/limits';
import { MAX_STOCK_ROWS } from '../core/optimize-settings';
import { sureCount, tighten, type Box } from '../core/search/box';
import type { AxisDemands, Fiber } from './axis-demands';

// A layup is a path through its box: one height for each boundary. Cost, stiffness and any mean
// are sums over the zones, so dynamic programming finds the cheapest path. A demand joins the cost
// at a rate (Lagrangian relaxation): at any rates, no layup that meets the demands is cheaper than
// the cheapest path. A balanced box is followed to mid-depth only.

/** The mean of `even`, which has a value for each zone, and multiples of the moments of E. */
interface Sum {
  readonly even: readonly number[];
  /** Of the mean of E y, and of 12 E y²; y is the height above the demands' axis, over the depth. */
  readonly tilted: number;
  readonly bent: number;
  readonly constant: number;
}

const HEIGHTS = LIMITS.maxLaminations + 1;
const MAX_ZONES = 2 * MAX_STOCK_ROWS;
const NONE: readonly number[] = Array.from({ length: MAX_ZONES }, () => 0);

/** By boundary and height: the cheapest way there from the bottom, its last step, and the way on. */
const toHere = new Float64Array(MAX_ZONES * HEIGHTS);
const cameFrom = new Float64Array(MAX_ZONES * HEIGHTS);
const fromHere = new Float64Array(MAX_ZONES * HEIGHTS);
/** By height: the weights of all that lies below it. */
const evenWeight = new Float64Array(HEIGHTS);
const tiltedWeight = new Float64Array(HEIGHTS);
const bentWeight = new Float64Array(HEIGHTS);
/** The last two together, for the sum whose lowest path was last found. */
const modulusWeight = new Float64Array(HEIGHTS);

// One reader for each kind of array, since a shared one is much slower.
const at = (values: readonly number[], index: number): number => values[index] ?? 0;
const cell = (values: Float64Array, index: number): number => values[index] ?? 0;

function plus(sum: Sum, other: Sum, rate: number, zones: number): Sum {
  const even = [];
  for (let zone = 0; zone < zones; zone++)
    even.push(at(sum.even, zone) + rate * at(other.even, zone));
  return {
    even,
    tilted: sum.tilted + rate * other.tilted,
    bent: sum.bent + rate * other.bent,
    constant: sum.constant + rate * other.constant,
  };
}

function meanOf(even: readonly number[], constant: number): Sum {
  return { even, tilted: 0, bent: 0, constant };
}

class Paths {
  /** The zones that a path passes, and the height at which it ends. */
  readonly count: number;
  private readonly end: number;

  constructor(private readonly demands: AxisDemands) {
    const { zones, laminations, balanced } = demands.box;
    this.count = balanced ? (zones.length + 1) / 2 : zones.length;
    this.end = balanced ? Math.ceil(laminations / 2) : laminations;
    const { axis } = demands;
    const scale = balanced ? 2 : 1;
    for (let height = 0; height <= this.end; height++) {
      const reached = Math.min(height, laminations / scale);
      const arm = (reached - axis) / laminations;
      evenWeight[height] = (scale * reached) / laminations;
      tiltedWeight[height] = (arm * arm) / 2;
      bentWeight[height] = scale * 4 * arm * arm * arm;
    }
  }

  valueOf({ even, tilted, bent, constant }: Sum, tops: readonly number[]): number {
    const { zones } = this.demands.box;
    let total = constant;
    let bottom = 0;
    for (let index = 0, zone; index < this.count && (zone = zones[index]); index++) {
      const { E } = zone.material;
      const top = at(tops, index);
      total += at(even, index) * (cell(evenWeight, top) - cell(evenWeight, bottom));
      total += tilted * E * (cell(tiltedWeight, top) - cell(tiltedWeight, bottom));
      total += bent * E * (cell(bentWeight, top) - cell(bentWeight, bottom));
      bottom = top;
    }
    return total;
  }

  /** The tops of the zones on the path with the lowest sum; nothing if there is no path. */
  lowest(sum: Sum): number[] | undefined {
    const { box, lowest, highest } = this.demands;
    for (let top = 0; top <= this.end; top++) {
      modulusWeight[top] = sum.tilted * cell(tiltedWeight, top) + sum.bent * cell(bentWeight, top);
    }
    toHere[0] = sum.constant;
    for (let index = 0, zone; index < this.count && (zone = box.zones[index]); index++) {
      const even = at(sum.even, index);
      const { E } = zone.material;
      const row = index * HEIGHTS;
      const last = index === this.count - 1;
      const topMax = last ? this.end : zone.topMax;
      let bottom = Math.max(zone.bottomMin, at(lowest, index));
      let open = Infinity;
      let openedAt = 0;
      for (let top = last ? this.end : zone.topMin; top <= topMax; top++) {
        for (; bottom < top && bottom <= zone.bottomMax; bottom++) {
          const before = even * cell(evenWeight, bottom) + E * cell(modulusWeight, bottom);
          if (cell(toHere, row + bottom) - before >= open) continue;
          open = cell(toHere, row + bottom) - before;
          openedAt = bottom;
        }
        const upTo = even * cell(evenWeight, top) + E * cell(modulusWeight, top);
        const used = top <= at(highest, index) ? open + upTo : Infinity;
        const mayBeEmpty = zone.thinnest === 0 && top <= zone.bottomMax;
        const empty = mayBeEmpty ? cell(toHere, row + top) : Infinity;
        toHere[row + HEIGHTS + top] = Math.min(used, empty);
        cameFrom[row + HEIGHTS + top] = empty <= used ? top : openedAt;
      }
    }
    if (toHere[this.count * HEIGHTS + this.end] === Infinity) return undefined;
    const tops = [];
    for (let boundary = this.count, height = this.end; boundary > 0; boundary--) {
      tops.push(height);
      height = Math.trunc(cell(cameFrom, boundary * HEIGHTS + height));
    }
    return tops.reverse();
  }

  /** After `lowest(sum)`: cuts from the box the heights on no path of at most `ceiling`. */
  trim(sum: Sum, ceiling: number): void {
    const { box, lowest, highest } = this.demands;
    fromHere[this.count * HEIGHTS + this.end] = 0;
    let [topMin, topMax] = [this.end, this.end];
    for (let index = this.count - 1, zone; index > 0 && (zone = box.zones[index]); index--) {
      const even = at(sum.even, index);
      const { E } = zone.material;
      const row = index * HEIGHTS;
      let top = Math.min(topMax, at(highest, index));
      let open = Infinity;
      let keptMin = HEIGHTS;
      let keptMax = -1;
      for (let bottom = zone.bottomMax; bottom >= zone.bottomMin; bottom--) {
        for (; top > bottom && top >= topMin; top--) {
          const upTo = even * cell(evenWeight, top) + E * cell(modulusWeight, top);
          open = Math.min(open, cell(fromHere, row + HEIGHTS + top) + upTo);
        }
        const before = even * cell(evenWeight, bottom) + E * cell(modulusWeight, bottom);
        const used = bottom >= at(lowest, index) ? open - before : Infinity;
        const mayBeEmpty = zone.thinnest === 0 && bottom >= topMin && bottom <= topMax;
        const onward = Math.min(
          used,
          mayBeEmpty ? cell(fromHere, row + HEIGHTS + bottom) : Infinity,
        );
        fromHere[row + bottom] = onward;
        if (cell(toHere, row + bottom) + onward > ceiling) continue;
        keptMin = bottom;
        keptMax = Math.max(keptMax, bottom);
      }
      const below = box.zones[index - 1] ?? zone;
      topMin = below.topMin = keptMin;
      topMax = below.topMax = keptMax;
    }
  }
}

/** B − `tilt` × S is to reach `needed`. S and B are the mean of E y and of 12 E y². */
function stiffnessShortfall({ section }: AxisDemands, needed: number, tilt: number): Sum {
  const share = 1 / section.apparentE;
  return { even: NONE, tilted: share * tilt, bent: -share, constant: share * needed };
}

/**
 * With the neutral axis at y = z and a mean modulus M, S = M z and B = 12 M z² + the apparent E.
 * A fiber at y = f needs an apparent E of R (z − f). Then, for any G and whatever z is,
 * B − R S / G ≥ −R f − (R (1 − M / G))² / 48 M. With G the geometric mean of the bounds on M, that
 * last term is greatest at both of them.
 */
function fiberShortfall(demands: AxisDemands, { rate, height }: Fiber): Sum {
  const { box, section, axis } = demands;
  const R = rate * box.laminations;
  const [low, high] = [Math.sqrt(leastMeanE(box)), Math.sqrt(section.meanE)];
  const needed = rate * (axis - height) - (R / low - R / high) ** 2 / 48;
  return stiffnessShortfall(demands, needed, R / (low * high));
}

function leastMeanE({ zones, laminations }: Box): number {
  let total = 0;
  let softest = Infinity;
  for (const { material } of zones) softest = Math.min(softest, material.E);
  for (const zone of zones) total += sureCount(zone) * (zone.material.E - softest);
  return softest + total / laminations;
}

/** Each demand as a sum that is positive by the share that a layup falls short. */
function shortfallsOf(demands: AxisDemands): Sum[] {
  const { box, apparentE, meanE, means, fibers } = demands;
  const sums: Sum[] = [];
  if (apparentE > 0) sums.push(stiffnessShortfall(demands, apparentE, 0));
  for (const fiber of fibers) if (fiber) sums.push(fiberShortfall(demands, fiber));
  // Rates are found one after another, so the bound is closest with the hardest demand first.
  sums.sort((one, other) => other.constant - one.constant);
  for (const { values, least } of means) {
    const even = values.map((value) => -value / least);
    sums.push(meanOf(even, 1));
  }
  if (meanE > 0) {
    const even = box.zones.map(({ material }) => -material.E / meanE);
    sums.push(meanOf(even, 1));
  }
  for (const [index, { material }] of box.zones.entries()) {
    if (!material.limited) continue;
    if (box.zones.findIndex((zone) => zone.material === material) < index) continue;
    const even = box.zones.map((zone) => (zone.material === material ? 1 : 0));
    sums.push(meanOf(even, -material.available / box.laminations - 1e-9));
  }
  return sums;
}

/** Tries for the rate of one demand. More give a closer bound, and take longer. */
const RATE_STEPS = 3;

/**
 * No layup in the box that meets the demands has a lower mean price; `Infinity` if none meets them.
 * Cuts from the box, in place, layups that miss them or cost more than `ceiling`, a finite number.
 */
export function boundCost(demands: AxisDemands, ceiling: number): number {
  const { box } = demands;
  if (demands.apparentE > demands.section.apparentE) return Infinity;
  const paths = new Paths(demands);
  const prices = box.zones.map((zone) => zone.material.price);
  let cost = meanOf(prices, 0);
  let path = paths.lowest(cost);
  if (!path || paths.valueOf(cost, path) > ceiling) return Infinity;
  for (const shortfall of shortfallsOf(demands)) {
    if (paths.valueOf(shortfall, path) <= 0) continue;
    let short = path;
    let enough: number[] = paths.lowest(shortfall) ?? path;
    if (paths.valueOf(shortfall, enough) > 0) return Infinity;
    paths.trim(shortfall, 0);
    if (!tighten(box)) return Infinity;
    const unrated = cost;
    for (let step = 0; step < RATE_STEPS; step++) {
      // The rate at which a path that falls short costs the same as one that does not.
      const saved = paths.valueOf(unrated, enough) - paths.valueOf(unrated, short);
      const missed = paths.valueOf(shortfall, short) - paths.valueOf(shortfall, enough);
      cost = plus(unrated, shortfall, Math.max(0, saved / Math.max(missed, 1e-4)), paths.count);
      path = paths.lowest(cost);
      if (!path || paths.valueOf(cost, path) > ceiling) return Infinity;
      if (paths.valueOf(cost, path) >= paths.valueOf(cost, short) * (1 - 1e-9)) break;
      if (paths.valueOf(shortfall, path) > 0) short = path;
      else enough = path;
    }
  }
  paths.trim(cost, ceiling);
  return tighten(box) ? paths.valueOf(cost, path) : Infinity;
}
