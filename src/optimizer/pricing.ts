import { timberLaminations, type Design } from '../core/design';
import { clamp } from '../core/numbers';
import { findNearest, targetAim } from './goals';
import { laminationsFrom, poseProblem, type Candidate, type Problem } from './problem';
import { search, type Options } from './search';
import { explainShortfall } from './shortfall';
import { cautionsOf, type Cautions } from './values';

export interface PricedLayup {
  /** Its own stock keeps its prices. */
  readonly design: Design;
  /** Mean price per m³, at the prices searched with. */
  readonly cost: number;
  /** For each stock row, its share of the beam's volume. */
  readonly shares: readonly number[];
  /** The class that the target's standard grants it. */
  readonly earns: string | null;
}

const MAX_MISSES = 2000;
/** In zones. Finding the nearest layup takes a dozen searches, none of which can be cut short. */
const MAX_SIZE_TO_EXPLAIN = 20_000;

/** In boxes. A plan takes hundreds of searches, so none may be long, and many rows make each box slow. */
const budgetFor = ({ size }: Problem): number => Math.round(clamp(2e7 / size, 2000, 30_000));

/** Whether a layup meets the target does not depend on prices, so a miss is judged only once. */
function rememberingMisses(problem: Problem): Problem {
  const misses = new Set<string>();
  return {
    ...problem,
    judge(filled) {
      const key = filled.map(({ material, count }) => `${material.row}x${count}`).join();
      const candidate = misses.has(key) ? undefined : problem.judge(filled);
      if (!candidate?.meets && misses.size < MAX_MISSES) misses.add(key);
      return candidate;
    },
  };
}

/** Searches one design's stock again and again, at other prices: one for each row, none negative. */
export class Pricing {
  readonly problem: Problem;
  private readonly searched: Problem;

  constructor(private readonly design: Design) {
    this.problem = poseProblem(design, timberLaminations(design));
    this.searched = rememberingMisses(this.problem);
  }

  private run(prices: readonly number[], options: Options): Candidate | undefined {
    for (const material of this.problem.materials) material.price = prices[material.row] ?? 0;
    return search(this.searched, targetAim(this.problem), options);
  }

  private priced({ design, cost, filled, earns }: Candidate): PricedLayup {
    const stock = this.design.optimize?.stock ?? [];
    const shares = stock.map((_, row) => laminationsFrom(filled, row) / this.problem.laminations);
    return { design, cost, shares, earns };
  }

  /**
   * The cheapest layup that meets the target and costs at most `ceiling`, if any does. Free rows tie
   * in great numbers, so of equal costs this takes the first that it finds. No layup costs less than
   * `floor`, which is below the answer's cost only if the search was cut short.
   */
  cheapestAt(
    prices: readonly number[],
    ceiling = Infinity,
  ): { layup: PricedLayup | undefined; floor: number } {
    let passedOver = 0;
    const found = this.run(prices, {
      ceiling,
      anyOfEqualCost: true,
      boxBudget: budgetFor(this.problem),
      onCutShort: (saving) => (passedOver = saving),
    });
    return { layup: found && this.priced(found), floor: (found?.cost ?? ceiling) - passedOver };
  }

  /** Layups that meet the target and cost at most `ceiling`, up to `most` of them. */
  listAt(
    prices: readonly number[],
    ceiling: number,
    most: number,
  ): { layups: PricedLayup[]; complete: boolean } {
    const layups: PricedLayup[] = [];
    let exact = true;
    this.run(prices, {
      ceiling,
      collect: (found) => layups.push(this.priced(found)) < most,
      boxBudget: budgetFor(this.problem) + 10 * most,
      onCutShort: () => (exact = false),
    });
    return { layups, complete: exact && layups.length < most };
  }

  /** Why no layup meets the target. */
  explainMiss(): string {
    if (this.problem.size > MAX_SIZE_TO_EXPLAIN) {
      return 'No layup meets the target. It takes a better grade or stronger joints, or a lower target.';
    }
    return explainShortfall(this.problem, findNearest(this.problem), undefined).join(' ');
  }

  cautions(design: Design): Cautions {
    return cautionsOf(this.problem, design);
  }
}
