import { gradeNumber } from '../../../core/grade-fields';
import { eachLamination, type Layup } from '../../../core/layup';
import { sdOfLog } from '../../../core/statistics/lognormal';
import { pairLawOf } from '../clauses/laminations';
import { glueLineFactor, partStrength, RISK_AT_5_PERCENT } from '../clauses/weibull';
import { apparentModulus, sectionOfLayers } from '../../../core/section/section';
import { normal, streamKey, uniform } from '../../../core/statistics/random';

export type BondedPairSample = { readonly strength: Float32Array };

const DRAW = { modulus: 0, strength: 1 } as const;

/**
 * Reconstruction of ISO/TR 19623 6.3.4. Each lamination draws a lognormal E and a Weibull strength
 * for its stressed volume (Formulas 19 to 26), and the first to break ends the test.
 */
export function bondedPairSampler(
  layup: Layup,
): (first: number, count: number) => BondedPairSample {
  // Heights are in laminations, and the width is 1: neither size enters Formula 27.
  const laminations = eachLamination(layup.bands).map(({ grade }, index) => ({
    ...pairLawOf(grade),
    meanE: grade.E,
    sdOfLogE: sdOfLog(gradeNumber(grade, 'covE')),
    bottom: index,
    top: index + 1,
    E: grade.E,
    key: 0,
  }));
  const half = laminations.length / 2;

  const testBeam = (beam: number): number => {
    for (const lamination of laminations) {
      const { meanE, sdOfLogE, bottom } = lamination;
      lamination.key = streamKey(layup.seed, beam, bottom);
      lamination.E =
        meanE * Math.exp(sdOfLogE * (normal(lamination.key, 0, DRAW.modulus) - sdOfLogE / 2));
    }
    const section = sectionOfLayers(1, laminations);
    const modulus = apparentModulus(1, section);
    const axis = section.neutralAxis;
    const glueLine = glueLineFactor(axis);
    let weakest = Infinity;
    for (const { bottom, top, E, pairTension, shape, key } of laminations) {
      if (bottom >= axis) break;
      const inner = Math.max(0, axis - top) / half;
      const part = {
        inner,
        outer: (axis - bottom) / half,
        modularRatio: E / modulus,
        pairTension,
        shape,
      };
      const riskAtRupture = -Math.log1p(-uniform(key, 0, DRAW.strength));
      const scatter = (riskAtRupture / RISK_AT_5_PERCENT) ** (1 / shape);
      weakest = Math.min(weakest, scatter * partStrength(part, laminations.length, glueLine));
    }
    return weakest;
  };

  return (first, count) => ({
    strength: Float32Array.from({ length: count }, (_, index) => testBeam(first + index)),
  });
}
