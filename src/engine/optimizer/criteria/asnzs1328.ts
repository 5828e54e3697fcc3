import type { Design } from '../../../model/design';
import { amount } from '../../../model/format';
import { resolveLayup } from '../../../model/layup';
import type { GlulamGrade } from '../../../model/standards/asnzs1328';
import { calculateAsnzs1328 } from '../../methods/asnzs1328/calculate';
import { laminationsAtStandardDepth } from '../../methods/asnzs1328/direct-method';
import { pairLawOf, requiredJoint } from '../../methods/asnzs1328/laminations';
import { combinedStrength, glueLineFactor, partStrength } from '../../methods/asnzs1328/weibull';
import type { Box } from '../box';
import { checksOf, needOf, NO_NEED, SLACK, type Criterion } from '../criterion';

const BENDING = {
  label: 'Bending strength at 300 mm',
  symbol: 'f_{b}',
  quantity: 'stress',
} as const;
const MODULUS = { label: 'Mean modulus', symbol: 'E', quantity: 'modulus' } as const;

/** The risk of rupture is at least that of the parts which each zone is sure to cover. */
function highestBending({ zones, laminations }: Box, apparentE: number, rated: number): number {
  const glueLine = glueLineFactor(rated / 2);
  const parts = zones.flatMap(({ material, bottomMax, topMin }) => {
    const outer = 1 - (2 * bottomMax) / laminations;
    const inner = Math.max(0, 1 - (2 * topMin) / laminations);
    if (outer <= inner) return [];
    const law = pairLawOf(material.grade);
    const part = { inner, outer, modularRatio: material.E / apparentE, ...law };
    return { strength: partStrength(part, rated, glueLine), shape: law.shape };
  });
  return combinedStrength(parts);
}

export function asnzs1328Criterion(design: Design, target: GlulamGrade): Criterion {
  const rated = laminationsAtStandardDepth(resolveLayup(design));
  const bendingNeed = needOf(NO_NEED, target.fb);
  const modulusNeed = needOf(NO_NEED, target.E);
  return {
    method: 'asnzs1328',
    strengthSymbol: BENDING.symbol,
    thinnestOuter: 1,
    // The direct method covers no other.
    balancedOnly: true,

    refuses(layup) {
      const result = calculateAsnzs1328(layup);
      if (result.status !== 'ok') return result.reason;
      const [weak] = result.weakJoints;
      if (weak) {
        const least = amount(requiredJoint(weak.grade) ?? 0, 'stress');
        return `AS/NZS 1328 needs joints of at least ${least} in ${weak.grade.id}.`;
      }
      const id = layup.bands[0]?.grade.id;
      return result.custom
        ? `A GL grade needs standard laminations, and ${id} is not one.`
        : undefined;
    },

    forecast(order) {
      // Table 14 grants one kind of lamination its grade, whatever the formula gives.
      const tabulated = order.every((material) => material.E === order[0]?.E);
      return (box, { apparentE }) => {
        const strength = highestBending(box, apparentE, rated);
        const attainment = Math.min(strength / target.fb, apparentE / target.E);
        return { mayMeet: tabulated || attainment * (1 + SLACK) >= 1, strength, attainment };
      };
    },

    judge(layup) {
      const result = calculateAsnzs1328(layup);
      if (result.status !== 'ok' || !result.atStandardDepth) return undefined;
      const { strength } = result.atStandardDepth;
      return {
        meets: (result.grade?.fb ?? 0) >= target.fb,
        strength,
        earns: result.grade?.name ?? null,
        tabulated: result.runs.length === 1 && !result.custom,
        checks: [
          ...checksOf(BENDING, strength, bendingNeed),
          ...checksOf(MODULUS, result.E, modulusNeed),
        ],
      };
    },
  };
}
