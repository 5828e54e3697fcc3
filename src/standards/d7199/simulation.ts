import { isReinforcement } from '../../core/grade';
import { lamstockProblem } from './lamstock-rule';
import type { Layup } from '../../core/layup';
import { sectionOf } from '../../core/section/section';
import { notApplicable } from '../../core/working/build';
import { lacksInputs, missingInputs } from '../grade-inputs';
import type { MethodResult, NotApplicable } from '../../core/working/types';
import type { Simulation } from '../../core/contracts/simulation';
import { buildDetail } from './clauses/detail';
import { displayOf, type ReinforcedDisplay } from './clauses/display';
import { allowableStress, leadingStrength } from './clauses/allowable';
import { reinforcedSampler, type ReinforcedSample } from './clauses/sample';
import { statisticsOf, type ModeShares } from './clauses/statistics';

/** Stresses and moduli are on the gross section. */
export interface ReinforcedValues {
  readonly beams: number;
  readonly seed: number;
  readonly meanMOR: number;
  /** The 5 % lower tolerance limit with 75 % confidence. */
  readonly MOR5: number;
  /** The same limit of the stress at the first break, a bumper's aside. */
  readonly firstBreak5: number;
  /** The 5 % point estimate of MOR, which Section 5 compares with tests. */
  readonly LEL5: number;
  readonly meanMOE: number;
  /** The allowable bending stress of this beam, from `firstBreak5` or `MOR5`, whichever leads. */
  readonly Fbx: number;
  /** These three are present where the layup has a bumper. */
  readonly meanBumperMOR?: number;
  readonly bumperMOR5?: number;
  readonly meanMOEAfterBumper?: number;
  /** With reinforcement: the same laminations without it, and MOR5's gain over them as a fraction. */
  readonly unreinforcedMOR5?: number;
  readonly gain?: number;
  /** Where a plate stops short: the share of the beams that fail at its end or beyond it. */
  readonly cutOffShare?: number;
  /** Where those plates share one length: the least length that keeps the full-length strength. */
  readonly shortestPlate?: number;
  /** The share of the beams that fail in each way. */
  readonly failureModes: ModeShares;
  readonly display: ReinforcedDisplay;
}

function refusal(layup: Layup): NotApplicable | undefined {
  if (!layup.reinforced && !layup.design.d7199) {
    return notApplicable(
      'ASTM D7199 is for reinforced beams, and this layup has no reinforcement.',
    );
  }
  if (layup.laminations === 0) return notApplicable('The layup is reinforcement without timber.');
  const plates = layup.bands.filter(({ grade }) => isReinforcement(grade));
  const timber = layup.bands.filter(({ grade }) => !isReinforcement(grade));
  for (const { grade } of timber) {
    const problem = grade.lamstock && lamstockProblem(grade.lamstock);
    if (problem) return notApplicable(`${grade.id}: ${problem}`);
  }
  for (const { grade } of plates) {
    if (grade.law === 'bilinear' && (grade.secondModulus ?? 0) > grade.E) {
      return notApplicable(`${grade.id}: the modulus after the knee must not exceed the modulus.`);
    }
  }
  const { neutralAxis } = sectionOf(layup);
  const neededFor = 'ASTM D7199';
  const missing = [
    ...missingInputs(
      timber.filter(({ grade }) => !grade.lamstock),
      ['tension.characteristic', 'fingerJointStrength'],
      neededFor,
    ),
    ...missingInputs(plates, ['tensileStrength'], neededFor),
    ...missingInputs(
      plates.filter(({ top }) => top > neutralAxis),
      ['compressiveStrength'],
      neededFor,
    ),
  ];
  return missing.length > 0 ? lacksInputs(neededFor, missing) : undefined;
}

function summarize(layup: Layup, sample: ReinforcedSample): MethodResult<ReinforcedValues> {
  const statistics = statisticsOf(layup, sample);
  const { beams, MOR, firstBreak, MOE, modes, bumper, unreinforced, gain, cutOff } = statistics;
  return {
    status: 'ok',
    beams,
    seed: layup.seed,
    meanMOR: MOR.mean,
    MOR5: MOR.LTL,
    firstBreak5: firstBreak.LTL,
    LEL5: MOR.LEL,
    meanMOE: MOE,
    Fbx: allowableStress({ f: leadingStrength(statistics).LTL }),
    ...(bumper && {
      meanBumperMOR: bumper.MOR.mean,
      bumperMOR5: bumper.MOR.LTL,
      meanMOEAfterBumper: bumper.MOE,
    }),
    ...(unreinforced && { unreinforcedMOR5: unreinforced.MOR.LTL, gain }),
    ...(cutOff && { cutOffShare: cutOff.share }),
    ...(cutOff?.shortestPlate && { shortestPlate: cutOff.shortestPlate }),
    failureModes: modes,
    detail: buildDetail(layup, statistics),
    display: displayOf(statistics),
  };
}

/** The mechanics-based model of ASTM D7199, Appendix X1. */
export const reinforced: Simulation<ReinforcedSample, ReinforcedValues> = {
  refusal,
  // A beam's time grows with its layers and with the number of them that break.
  batchSize({ laminations, bands }) {
    const sections = 1 + new Set([undefined, ...bands.map((band) => band.length)]).size;
    return Math.ceil(16_000 / (sections * laminations * (1 + laminations / 60)));
  },
  sampler: reinforcedSampler,
  summarize,
};

export default reinforced;
