import { timberLaminations, type Design } from '../../model/design';
import { resolveLayup } from '../../model/layup';
import { leastBy } from '../../model/numbers';
import { costingOf, savingOf, type Costing } from './cost';
import { attainmentOf, type Check, type Criterion, type Verdict } from './criterion';
import { Frontier, Nearest, Shortlist, STRENGTH_STEP } from './goals';
import { problemOf, verdictOn, type Candidate, type Exclusion, type Problem } from './problem';
import { search } from './search';
import { explainShortfall, withoutShareLimits } from './shortfall';
import { restsOnEstimate } from './values';

/** Called with the share of the work done. */
export type OnProgress = (share: number) => void;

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
  /** A grade that has softer ones between it and both faces, as few plants would lay it. */
  readonly buried: string | undefined;
}

/** Whether a layup's values rest on an estimated input. */
type Flagged<Layup> = Layup & { readonly estimated: boolean };

export interface Optimization {
  readonly laminations: number;
  readonly balanced: boolean;
  /** Whose measure of strength the answers carry. */
  readonly method: Criterion['method'];
  readonly strengthSymbol: string;
  /** The strength that the target asks, with its margin, if it asks one. */
  readonly strengthNeeded: number | undefined;
  readonly excluded: readonly Exclusion[];
  /** From the cheapest up. Empty if nothing meets the target. */
  readonly shortlist: readonly Flagged<Answer>[];
  /** Only if nothing meets the target. */
  readonly nearest: Flagged<Answer> | undefined;
  readonly shortfall: readonly string[];
  /** The design that was searched from. It has no rating if the target rules it out. */
  readonly current: Costing & { readonly rating: Flagged<Rating> | undefined };
}

function ratingOf(verdict: Verdict): Rating {
  const { meets, strength, earns, tabulated, checks } = verdict;
  const tightest = leastBy(checks, ({ value, needed }) => value / needed);
  const margin = attainmentOf(checks) - 1;
  return { meets, strength, earns, tabulated, checks, tightest, margin };
}

function buriedGrade({ filled }: Candidate): string | undefined {
  const moduli = filled.map(({ material }) => material.E);
  return filled.find(
    ({ material: { E } }, index) =>
      E > Math.min(...moduli.slice(0, index)) && E > Math.min(...moduli.slice(index + 1)),
  )?.material.grade.id;
}

function answerOf(candidate: Candidate, current: Costing): Answer {
  const { design, cost } = candidate;
  const saving = savingOf(current.cost, cost);
  return { ...ratingOf(candidate), design, cost, saving, buried: buriedGrade(candidate) };
}

export function cheapestOf(problem: Problem, count: number, onProgress = silent): Candidate[] {
  const shortlist = new Shortlist(count);
  search(problem, shortlist, onProgress);
  return shortlist.candidates;
}

/** The cheapest layups from the design's stock that meet its target, at its lamination count. */
export function optimize(
  design: Design,
  count = SHORTLIST_SIZE,
  onProgress = silent,
): Optimization {
  const problem = problemOf(design, timberLaminations(design));
  const { laminations, balanced, criteria, excluded } = problem;
  const [{ method, strengthSymbol }] = criteria;
  const part =
    (first: number, last: number): OnProgress =>
    (share) =>
      onProgress(first + share * (last - first));

  const found = cheapestOf(problem, count, part(0, 0.6));
  const nearest = new Nearest();
  let shortfall: string[] = [];
  if (found.length === 0) {
    search(problem, nearest, part(0.6, 0.9));
    const [unlimited] = problem.materials.some((material) => material.limited)
      ? cheapestOf(problemOf(withoutShareLimits(design), laminations), 1, part(0.9, 1))
      : [];
    shortfall = explainShortfall(problem, nearest.candidate, unlimited);
  }

  const costing = costingOf(resolveLayup(design), design);
  const verdict = verdictOn(criteria, design);
  const flagged = <Rated extends Rating>(rated: Rated, layup: Design): Flagged<Rated> => ({
    ...rated,
    estimated: restsOnEstimate(layup, method),
  });
  const listed = (one: Candidate): Flagged<Answer> => flagged(answerOf(one, costing), one.design);
  const best = found[0] ?? nearest.candidate;
  const strength = best?.checks.find((check) => check.symbol === strengthSymbol);
  return {
    laminations,
    balanced,
    method,
    strengthSymbol,
    strengthNeeded: strength && strength.needed * (1 + problem.margin),
    excluded,
    shortlist: found.map(listed),
    nearest: nearest.candidate && listed(nearest.candidate),
    shortfall,
    current: { ...costing, rating: verdict && flagged(ratingOf(verdict), design) },
  };
}

export interface TradeOff {
  /** MPa. */
  readonly step: number;
  /** The cheapest layup to reach each multiple of `step` in strength, from the cheapest up. */
  readonly efficient: readonly Answer[];
  /** Some of the layups that those beat. */
  readonly others: readonly { readonly cost: number; readonly strength: number }[];
}

const MAX_OTHERS = 250;

/** Cost against strength over all layups from the stock that the target's standard allows. */
export function tradeOff(design: Design, onProgress = silent): TradeOff {
  const frontier = new Frontier();
  const problem = problemOf(design, timberLaminations(design));
  search(problem, frontier, onProgress);
  const costing = costingOf(resolveLayup(design), design);
  const { candidates, seen } = frontier;
  const stride = Math.ceil(seen.length / MAX_OTHERS);
  return {
    step: STRENGTH_STEP,
    efficient: candidates.map((candidate) => answerOf(candidate, costing)),
    others: seen
      .filter((candidate, index) => index % stride === 0 && !candidates.includes(candidate))
      .map(({ cost, strength }) => ({ cost, strength })),
  };
}
