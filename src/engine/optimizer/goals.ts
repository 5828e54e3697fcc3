import { SLACK, type Outlook } from './criterion';
import type { Order } from './orders';
import type { Candidate } from './problem';
import type { Goal } from './search';

/** Costs that differ by less than this share are the same cost. */
const TIE = 1e-10;
const justBelow = (cost: number): number => cost * (1 - TIE) - TIE;
const justAbove = (cost: number): number => cost * (1 + TIE) + TIE;
const cheaper = (cost: number, than: number): boolean => cost < justBelow(than);

/**
 * The cheapest layups that meet the target, one for each set of materials. A set counts only if
 * it is cheaper than every part of it. Of equal costs, fewer zones win, then the larger margin.
 */
export class Shortlist implements Goal {
  private entries: { readonly order: Order; readonly candidate: Candidate }[] = [];
  private order: Order | undefined;
  /** The best so far with the current set of materials. */
  private own: Candidate | undefined;
  private toBeat = Infinity;

  constructor(private readonly size: number) {}

  get candidates(): Candidate[] {
    return this.entries.map((entry) => entry.candidate);
  }

  begin(order: Order): number {
    this.order = order;
    this.own = undefined;
    this.toBeat = this.entries[this.size - 1]?.candidate.cost ?? Infinity;
    for (const { order: other, candidate } of this.entries) {
      if ((other.kinds & order.kinds) !== other.kinds) continue;
      this.toBeat = Math.min(this.toBeat, candidate.cost);
      const peer = other.kinds === order.kinds && other.materials.length === order.materials.length;
      if (peer) this.own = candidate;
    }
    return justAbove(this.toBeat);
  }

  worth({ mayMeet, attainment }: Outlook): number {
    if (!mayMeet) return -Infinity;
    const winsTie = this.own && attainment > this.own.attainment * (1 + SLACK);
    return winsTie ? justAbove(this.toBeat) : justBelow(this.toBeat);
  }

  offer(candidate: Candidate): void {
    const { order } = this;
    const worth = this.worth({ ...candidate, mayMeet: candidate.meets });
    if (!order || candidate.cost >= worth) return;
    const others = this.entries.filter((entry) => entry.order.kinds !== order.kinds);
    const place = others.filter((entry) => !cheaper(candidate.cost, entry.candidate.cost)).length;
    this.entries = others.toSpliced(place, 0, { order, candidate }).slice(0, this.size);
    this.begin(order);
  }
}

/** MPa. The efficient layups are the cheapest to reach each multiple of this. */
export const STRENGTH_STEP = 0.25;

const levelOf = (value: number, step: number): number => Math.floor((value / step) * (1 + 1e-12));

/** The layups that no other beats in both cost and strength, whether or not they meet the target. */
export class Frontier implements Goal {
  /** By level of strength: the cheapest that reaches it. */
  private readonly cheapest: Candidate[] = [];
  /** Every layup that was efficient when it was found. */
  readonly seen: Candidate[] = [];

  get candidates(): Candidate[] {
    return [...new Set(this.cheapest)];
  }

  begin(): number {
    return Infinity;
  }

  worth({ strength }: Outlook): number {
    return this.worthAt(levelOf(strength * (1 + SLACK), STRENGTH_STEP));
  }

  offer(candidate: Candidate): void {
    const top = levelOf(candidate.strength, STRENGTH_STEP);
    if (candidate.cost >= this.worthAt(top)) return;
    this.seen.push(candidate);
    for (let level = 0; level <= top; level++) {
      const rival = this.cheapest[level];
      if (!rival || !cheaper(rival.cost, candidate.cost)) this.cheapest[level] = candidate;
    }
  }

  private worthAt(level: number): number {
    const rival = level < this.cheapest.length ? this.cheapest[level] : undefined;
    return rival ? justBelow(rival.cost) : Infinity;
  }
}

/** Shortfalls are compared in steps of 0.1 % of the target. */
const ATTAINMENT_STEP = 0.001;

/** The layup whose worst shortfall is smallest; of those, the cheapest. */
export class Nearest implements Goal {
  candidate: Candidate | undefined;
  private level = -1;

  begin(): number {
    return Infinity;
  }

  worth({ attainment }: Outlook): number {
    return this.worthAt(levelOf(attainment * (1 + SLACK), ATTAINMENT_STEP));
  }

  offer(candidate: Candidate): void {
    const level = levelOf(candidate.attainment, ATTAINMENT_STEP);
    if (candidate.cost >= this.worthAt(level)) return;
    this.candidate = candidate;
    this.level = level;
  }

  private worthAt(level: number): number {
    if (!this.candidate || level > this.level) return Infinity;
    return level === this.level ? justBelow(this.candidate.cost) : -Infinity;
  }
}
