import { timberLaminations, type Design } from '../core/design';
import { resolveLayup } from '../core/layup';
import { leastBy } from '../core/numbers';
import { priceLayup, savingOf, type Costing } from './cost';
import { attainmentOf, type Check, type Verdict } from '../core/search/criterion';
import { findFrontier, findNearest, findShortlist, STRENGTH_STEP } from './goals';
import { buriedIn } from './orders';
import { poseProblem, verdictOn, type Candidate, type Exclusion, type Problem } from './problem';
import type { OnProgress } from './search';
import { explainShortfall, withoutShareLimits } from './shortfall';
import { cautionsOf, type Cautions } from './values';

export type { OnProgress };

const silent: OnProgress = () => undefined;

const SHORTLIST_SIZE = 5;

export interface Rating extends Verdict {
  /** The check that has least to spare, and by what share it passes or, if negative, falls short. */
  readonly tightest: Check;
  readonly margin: number;
}

export interface Answer extends Rating {
  readonly design: Design;
  /** Mean price per m³. */
  readonly cost: number;
  /** Against the design that was searched from. */
  readonly saving: number | null;
  /** A grade that lies between weaker ones, as only `anyOrder` allows. */
  readonly buried: string | undefined;
}

export interface Optimization {
  readonly laminations: number;
  readonly balanced: boolean;
  /** The key of the standard whose measure of strength the answers carry. */
  readonly method: string;
  /** What the reader should know about every answer. */
  readonly remark: string | undefined;
  readonly strengthSymbol: string;
  /** The strength that the target asks, with its margin, if it asks one. */
  readonly strengthNeeded: number | undefined;
  readonly excluded: readonly Exclusion[];
  /** From the cheapest up. Empty if nothing meets the target. */
  readonly shortlist: readonly (Answer & Cautions)[];
  /** The search was too long to finish, so a slightly cheaper layup may exist. */
  readonly cutShort: boolean;
  /** Only if nothing meets the target. */
  readonly nearest: (Answer & Cautions) | undefined;
  readonly shortfall: readonly string[];
  /** The design that was searched from. It has no rating if the target rules it out. */
  readonly current: Costing & { readonly rating: (Rating & Cautions) | undefined };
}

function ratingOf(verdict: Verdict): Rating {
  const { meets, strength, earns, tabulated, checks } = verdict;
  const tightest = leastBy(checks, ({ value, needed }) => value / needed);
  const margin = attainmentOf(checks) - 1;
  return { meets, strength, earns, tabulated, checks, tightest, margin };
}

function answerOf(problem: Problem, candidate: Candidate, current: Costing): Answer {
  const { design, cost, filled } = candidate;
  const materials = filled.map(({ material }) => material);
  const buried = buriedIn(materials, problem.materials)?.grade.id;
  return { ...ratingOf(candidate), design, cost, saving: savingOf(current.cost, cost), buried };
}

/** The cheapest layups from the design's stock that meet its target, at its lamination count. */
export function optimize(
  design: Design,
  count = SHORTLIST_SIZE,
  onProgress = silent,
): Optimization {
  const problem = poseProblem(design, timberLaminations(design));
  const { laminations, balanced, criteria, excluded } = problem;
  const [{ standard, strengthSymbol, remark }] = criteria;
  const part =
    (first: number, last: number): OnProgress =>
    (share) =>
      onProgress(first + share * (last - first));

  let cutShort = false;
  const found = findShortlist(problem, count, part(0, 0.6), () => (cutShort = true));
  const nearest = found.length > 0 ? undefined : findNearest(problem, part(0.6, 0.9));
  let shortfall: string[] = [];
  if (found.length === 0) {
    const [unlimited] = problem.materials.some((material) => material.limited)
      ? findShortlist(poseProblem(withoutShareLimits(design), laminations), 1, part(0.9, 1))
      : [];
    shortfall = explainShortfall(problem, nearest, unlimited);
  }

  const costing = priceLayup(resolveLayup(design), design);
  const verdict = verdictOn(problem, design);
  const listed = (one: Candidate): Answer & Cautions => ({
    ...answerOf(problem, one, costing),
    ...cautionsOf(problem, one.design),
  });
  const best = found[0] ?? nearest;
  const strength = best?.checks.find((check) => check.symbol === strengthSymbol);
  return {
    laminations,
    balanced,
    method: standard.key,
    remark,
    strengthSymbol,
    strengthNeeded: strength && strength.needed * Math.max(1, problem.share),
    excluded,
    shortlist: found.map(listed),
    cutShort,
    nearest: nearest && listed(nearest),
    shortfall,
    current: {
      ...costing,
      rating: verdict && { ...ratingOf(verdict), ...cautionsOf(problem, design) },
    },
  };
}

export interface TradeOff {
  /** MPa. */
  readonly step: number;
  /** The cheapest layup to reach each multiple of `step` in strength, from the cheapest up. */
  readonly efficient: readonly Answer[];
  /** A search was too long to finish, so some points may cost a little too much. */
  readonly cutShort: boolean;
  /** Some of the layups that those beat. */
  readonly others: readonly { readonly cost: number; readonly strength: number }[];
}

const MAX_OTHERS = 250;

/** Cost against strength over all layups from the stock that the target's standard allows. */
export function tradeOff(design: Design, onProgress = silent): TradeOff {
  const problem = poseProblem(design, timberLaminations(design));
  const { efficient, beaten, cutShort } = findFrontier(problem, onProgress);
  const costing = priceLayup(resolveLayup(design), design);
  const stride = Math.ceil(beaten.length / MAX_OTHERS);
  return {
    step: STRENGTH_STEP,
    cutShort,
    efficient: efficient.map((candidate) => answerOf(problem, candidate, costing)),
    others: beaten
      .filter((_, index) => index % stride === 0)
      .map(({ cost, strength }) => ({ cost, strength })),
  };
}
