import { copyBox, looseness, narrowed, sureCount, type Box } from '../core/search/box';
import { boundCost } from './cost-bound';
import type { Aim, Screen } from '../core/search/criterion';
import { AxisDemands } from './axis-demands';
import { sectionBounds } from '../core/search/section-bounds';
import type { Candidate, Problem } from './problem';
import type { Material } from '../core/search/material';

/** Called with the share of the work done. */
export type OnProgress = (share: number) => void;

export interface Options {
  /** No answer uses all the materials of one of these layups. */
  readonly unlike?: readonly Candidate[];
  /** No answer is known to cost less. It affects speed only. */
  readonly from?: number;
  /** Any layup that reaches the aim will do. */
  readonly any?: boolean;
  /** Of equal costs, any will do. */
  readonly anyOfEqualCost?: boolean;
  /** After this many boxes, the search passes over ever larger savings, and so may not be exact. */
  readonly boxBudget?: number;
  /** Told how much it may now pass over, per m³. */
  readonly onCutShort?: (saving: number) => void;
  /** No answer costs more. */
  readonly ceiling?: number;
  /** Takes every layup up to the ceiling in place of the cheapest, until it returns false. */
  readonly collect?: (candidate: Candidate) => boolean;
  /** Told of each layup that was the best so far. */
  readonly onFound?: (candidate: Candidate) => void;
  readonly onProgress?: OnProgress;
}

/** Costs within this share of the highest price are the same cost. */
const COST_TIE = 1e-10;
const STRENGTH_TIE = 1e-6;

/**
 * A low ceiling on the cost prunes most, so the search raises it in rounds until a layup fits. These
 * are shares of the range of prices, and affect speed only.
 */
const ROUNDS = [1 / 128, 1 / 32, 1 / 8, 1];

/** The share of the highest price that is given up each time the budget of boxes is spent. */
const GIVEN_UP_SHARE = 0.002;

const BOXES_PER_REPORT = 256;
/** A start's length is not known beforehand. After this many boxes it is shown as half done. */
const USUAL_BOXES = 20_000;

const contrast = (one: number, other: number): number => Math.abs(one - other) / (one + other || 1);

/** The zone whose top leaves cost and stiffness least certain. The weights affect speed only. */
function boundaryToSplit({ zones, laminations }: Box): number {
  let chosen = 0;
  let greatest = 0;
  for (let index = 0; index + 1 < zones.length; index++) {
    const zone = zones[index];
    const above = zones[index + 1]?.material;
    if (!zone || !above) break;
    const { material, topMin, topMax } = zone;
    const arm = (topMin + topMax) / laminations - 1;
    const weight =
      0.05 + contrast(material.price, above.price) + 10 * arm * arm * contrast(material.E, above.E);
    if ((topMax - topMin) * weight > greatest) {
      greatest = (topMax - topMin) * weight;
      chosen = index;
    }
  }
  return chosen;
}

function reaches({ meets, attainment, strength }: Candidate, aim: Aim): boolean {
  const give = 1 + 1e-12;
  return (
    (meets || !aim.granted) && attainment * give >= aim.share && strength * give >= aim.strength
  );
}

/** A box, and a cost that none of its useful layups goes below. */
interface Branch {
  readonly box: Box;
  readonly screen: Screen;
  readonly bound: number;
}

const byBound = (one: Branch, other: Branch): number => one.bound - other.bound;

/** Branch and bound: halves the range of a boundary until nothing better can be in what is left. */
class Search {
  best: Candidate | undefined;
  ceiling = 0;
  /** A box has to promise this much below the ceiling. */
  private saving = 0;
  boxes = 0;
  /** Called now and then, so that progress shows while one start takes long. */
  onWork = (): void => {};
  private stopped = false;

  constructor(
    private readonly problem: Problem,
    private readonly aim: Aim,
    private readonly options: Options,
    private readonly highestPrice: number,
  ) {}

  private get tie(): number {
    return COST_TIE * this.highestPrice;
  }

  private repeats({ zones }: Box): boolean {
    const uses = (material: Material): boolean =>
      zones.some((zone) => zone.material === material && sureCount(zone) > 0);
    const { unlike = [] } = this.options;
    return unlike.some(({ filled }) => filled.every(({ material }) => uses(material)));
  }

  /** Shrinks the box in place. Nothing if it cannot improve on the best. */
  refined({ box, screen, bound: known }: Branch): Branch[] {
    if (this.stopped) return [];
    const { best, tie } = this;
    const { boxBudget = Infinity } = this.options;
    if (++this.boxes % boxBudget === 0) {
      this.saving += GIVEN_UP_SHARE * Math.min(this.highestPrice, this.options.ceiling ?? Infinity);
      this.options.onCutShort?.(this.saving);
    }
    if (this.boxes % BOXES_PER_REPORT === 0) this.onWork();
    // The last round has to find a layup if there is one, unless the caller has one already.
    const mustFind =
      !best && this.ceiling >= this.highestPrice && !Number.isFinite(this.options.ceiling);
    const ceiling = this.ceiling - (mustFind ? 0 : this.saving);
    let bound = known;
    let before;
    do {
      if (bound > ceiling + tie || this.repeats(box)) return [];
      before = looseness(box);
      // What cannot be cheaper has to be stronger.
      const tied = best && bound >= best.cost - tie;
      if (tied && this.options.anyOfEqualCost) return [];
      const aim = tied ? { ...this.aim, strength: best.strength * (1 + STRENGTH_TIE) } : this.aim;
      const demands = new AxisDemands(box, sectionBounds(box));
      screen(demands, aim);
      bound = Math.max(bound, boundCost(demands, ceiling + tie));
    } while (looseness(box) < 0.75 * before);
    return bound > ceiling + tie || this.repeats(box) ? [] : [{ box, screen, bound }];
  }

  explore(branch: Branch): void {
    const { box, screen, bound } = branch;
    if (bound > this.ceiling + this.tie || (this.best && this.options.any)) return;
    const index = boundaryToSplit(box);
    const { topMin = 0, topMax = 0 } = box.zones[index] ?? {};
    if (topMin === topMax) {
      if (this.refined(branch).length > 0) this.offer(box);
      return;
    }
    const cut = (topMin + topMax) >> 1;
    const halves = [narrowed(box, index, topMin, cut), narrowed(box, index, cut + 1, topMax)];
    const left = halves.flatMap((half) => (half ? this.refined({ box: half, screen, bound }) : []));
    for (const half of left.sort(byBound)) this.explore(half);
  }

  private offer({ zones }: Box): void {
    const { best, tie } = this;
    const filled = zones.map((zone) => ({ material: zone.material, count: sureCount(zone) }));
    const candidate = this.problem.judge(filled.filter(({ count }) => count > 0));
    if (!candidate || !reaches(candidate, this.aim) || candidate.cost > this.ceiling + tie) return;
    if (this.options.collect) {
      this.stopped = !this.options.collect(candidate);
      return;
    }
    const tied = best && candidate.cost >= best.cost - tie;
    if (tied && candidate.strength < best.strength * (1 + STRENGTH_TIE)) return;
    this.best = candidate;
    this.ceiling = candidate.cost;
    this.options.onFound?.(candidate);
  }
}

/** A layup that is as strong either way up has its better boards in tension, where beams break. */
function rightWayUp(problem: Problem, aim: Aim, found: Candidate): Candidate {
  const ranks = found.filled.flatMap(({ material, count }) =>
    Array.from({ length: count }, () => problem.materials.indexOf(material)),
  );
  const leads = ranks.map((rank, index) => rank - (ranks.at(-1 - index) ?? 0));
  if ((leads.find((lead) => lead !== 0) ?? 0) >= 0) return found;
  const turned = problem.judge(found.filled.toReversed());
  const asStrong = { ...aim, strength: Math.max(aim.strength, found.strength * (1 - 1e-9)) };
  return turned && reaches(turned, asStrong) ? turned : found;
}

/** The cheapest layup that reaches the aim; of equal costs, the strongest. */
export function search(problem: Problem, aim: Aim, options: Options = {}): Candidate | undefined {
  const prices = problem.materials.map((material) => material.price);
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)];
  const run = new Search(problem, aim, options, highest);
  const limit = Math.min(highest, options.ceiling ?? Infinity);
  run.ceiling = limit;
  const roots = problem
    .starts(aim)
    .flatMap(({ box, screen }) => run.refined({ box: copyBox(box), screen, bound: lowest }))
    .sort(byBound);
  const floor = Math.max(roots[0]?.bound ?? lowest, options.from ?? lowest);
  const rounds = options.any || options.collect ? [1] : ROUNDS;
  const work = rounds.length * roots.length;
  let done = 0;
  for (const share of rounds) {
    run.ceiling = Math.min(limit, floor + share * (highest - lowest));
    for (const root of roots) {
      const [place, first] = [done++, run.boxes];
      run.onWork = () =>
        options.onProgress?.((place + 1 - USUAL_BOXES / (USUAL_BOXES + run.boxes - first)) / work);
      run.onWork();
      for (const left of run.refined({ ...root, box: copyBox(root.box) })) run.explore(left);
    }
    if (run.best) return rightWayUp(problem, aim, run.best);
    if (run.ceiling === limit) break;
  }
  return undefined;
}
