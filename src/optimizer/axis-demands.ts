import { sureCount } from '../core/search/box';
import { Demands, SLACK } from '../core/search/demands';

/** A fiber that needs an apparent E of `rate` × (the neutral axis − `height`), in laminations. */
export interface Fiber {
  readonly rate: number;
  readonly height: number;
}

/**
 * Stiffer boards on one side raise EI, but draw the axis away from the other. `Demands` grants a box
 * its best EI and its best axis at once, so this also keeps the fiber that asks most of each side.
 */
export class AxisDemands extends Demands {
  /** Below the axis, and above it. */
  readonly fibers: (Fiber | undefined)[] = [undefined, undefined];

  /** The middle of the range in which the neutral axis lies. */
  get axis(): number {
    return (this.section.axisMin + this.section.axisMax) / 2;
  }

  override bears(index: number, below: number, above: number): void {
    super.bears(index, below, above);
    const zone = this.box.zones[index];
    if (this.box.balanced || !zone || sureCount(zone) === 0) return;
    this.keep(0, below * (1 - SLACK), zone.bottomMax);
    this.keep(1, -above * (1 - SLACK), zone.topMin);
  }

  private keep(side: 0 | 1, rate: number, height: number): void {
    const kept = this.fibers[side];
    const most = kept ? kept.rate * (this.axis - kept.height) : 0;
    const needed = rate * (this.axis - height);
    if (needed > most && Number.isFinite(needed)) this.fibers[side] = { rate, height };
  }
}
