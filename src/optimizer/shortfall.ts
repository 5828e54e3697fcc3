import type { Design } from '../core/design';
import { amount, formatPercent, listOf } from '../core/format';
import { sumOf } from '../core/numbers';
import type { Check } from '../core/search/criterion';
import { laminationsFrom, type Candidate, type Problem } from './problem';

function missed({ label, symbol, quantity, value, needed }: Check, margin: number): string {
  const asked = needed * (1 + margin);
  const show = (number: number): string =>
    amount(number, quantity === 'density' ? 'density' : 'stress');
  return `${label} ${symbol} is ${formatPercent(1 - value / asked, 1, 0)} short: ${show(value)} against ${show(asked)}${margin > 0 ? ' with the margin' : ''}.`;
}

export function withoutShareLimits(design: Design): Design {
  const { optimize } = design;
  const stock = optimize?.stock.map((item) => ({ ...item, maxShare: undefined })) ?? [];
  return optimize ? { ...design, optimize: { ...optimize, stock } } : design;
}

/** The limited grades of which a layup takes more than their share. */
function overdrawn(problem: Problem, { filled }: Candidate): string[] {
  return problem.materials.flatMap(({ row, grade, available }) => {
    const taken = laminationsFrom(filled, row);
    const share = formatPercent(taken / problem.laminations, 1, 0);
    return taken > available ? `${share} of ${grade.id}` : [];
  });
}

/**
 * Why nothing meets the target, as sentences. `unlimited` is the cheapest layup that would meet it
 * if no grade's share were limited.
 */
export function explainShortfall(
  problem: Problem,
  nearest: Candidate | undefined,
  unlimited: Candidate | undefined,
): string[] {
  const { materials, laminations } = problem;
  const margin = Math.max(0, problem.share - 1);
  const available = sumOf(materials, (material) => material.available);
  const reasons: string[] = [];
  if (available < laminations) {
    reasons.push(`The largest shares allow only ${available} of the ${laminations} laminations.`);
  } else if (!nearest) {
    reasons.push(
      'The stock and its largest shares leave no layup of the kind that the target asks for.',
    );
  } else {
    const short = nearest.checks.filter((check) => !check.met);
    short.sort((a, b) => a.value / a.needed - b.value / b.needed);
    reasons.push(...short.map((check) => missed(check, margin)));
    if (short.length === 0) {
      const earned = nearest.earns ? `as ${nearest.earns}` : 'with no class';
      reasons.push(`The values are reached, but the standard's other rules mark it ${earned}.`);
    }
  }
  if (unlimited) {
    const shares = listOf(overdrawn(problem, unlimited));
    reasons.push(`The largest shares are the limit: with ${shares}, the target is met.`);
  } else if (nearest)
    reasons.push('It takes a better grade or stronger joints, or a lower target.');
  return reasons;
}
