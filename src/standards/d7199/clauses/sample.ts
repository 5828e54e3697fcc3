import { isReinforcement } from '../../../core/grade';
import { resolveLayup, type Layup } from '../../../core/layup';
import { fastTester } from '../kernel';
import { FAILURE_MODES } from '../tables/reinforcement';
import { grossInertia, grossSectionModulus } from '../../../core/section/section';
import { bumperLaminations, STREAMS } from './draw';
import { endTester } from './end-failure';

/**
 * One entry a beam, on the nominal gross section. Columns that do not apply to the layup hold zeros.
 * Strengths are those at midspan until `withPlateEnds` joins the ends to them.
 */
const emptySample = (count: number) => ({
  MOR: new Float64Array(count),
  MOE: new Float32Array(count),
  /** An index into `FAILURE_MODES`. */
  mode: new Uint8Array(count),
  /** At the first break, a bumper's aside; the beam's MOR where none breaks. */
  firstBreakMOR: new Float64Array(count),
  failedBeforePeak: new Uint16Array(count),
  /** At the bumper's first break; the beam's MOR where the bumper never breaks. */
  bumperMOR: new Float64Array(count),
  bumperBreaks: new Uint8Array(count),
  MOEAfterBumper: new Float32Array(count),
  unreinforcedMOR: new Float64Array(count),
  unreinforcedFirstBreakMOR: new Float64Array(count),
  unreinforcedMOE: new Float32Array(count),
  unreinforcedMode: new Uint8Array(count),
  /** The stress at midspan when a plate's end fails, and when the first layer breaks there. */
  endMOR: new Float64Array(count),
  endFirstBreakMOR: new Float64Array(count),
  endMode: new Uint8Array(count),
});

export type ReinforcedSample = Readonly<ReturnType<typeof emptySample>>;

export const timberDepthOf = (layup: Layup): number =>
  layup.laminations * layup.design.laminationThickness;

/** The same laminations glued without the plates, on the same span. */
function unreinforced({ design, zones, span }: Layup): Layup {
  const isTimber = zones.map(({ grade }) => !isReinforcement(grade));
  return resolveLayup({
    ...design,
    span,
    zones: design.zones.filter((_, index) => isTimber[index]),
  });
}

export function reinforcedSampler(
  layup: Layup,
  tester = fastTester,
): (first: number, count: number) => ReinforcedSample {
  const testMidspan = tester(layup, STREAMS.midspan);
  const testBare = layup.reinforced && tester(unreinforced(layup), STREAMS.midspan);
  const testEnds = endTester(layup, tester);
  const hasBumper = bumperLaminations(layup) > 0;
  // A bumper is one lamination (3.2.2). The loss of more than that is damage to the beam itself.
  const bumperCounts = bumperLaminations(layup) > 1;
  const W = grossSectionModulus(1, layup.depth);
  const I = grossInertia(1, layup.depth);
  const bareW = grossSectionModulus(1, timberDepthOf(layup));
  const bareI = grossInertia(1, timberDepthOf(layup));
  return (first, count) => {
    const sample = emptySample(count);
    for (let index = 0; index < count; index++) {
      const outcome = testMidspan(first + index);
      const { peak, mode, bumperMoment, firstBreakMoment } = outcome;
      const ends = testEnds?.(first + index);
      const stiffness = ends?.stiffness(outcome.stiffness) ?? outcome.stiffness;
      sample.MOR[index] = peak / W;
      sample.MOE[index] = stiffness / I;
      sample.mode[index] = FAILURE_MODES.indexOf(mode);
      const underPlate = bumperCounts ? bumperMoment : undefined;
      sample.firstBreakMOR[index] = Math.min(firstBreakMoment, underPlate ?? Infinity) / W;
      sample.failedBeforePeak[index] = outcome.failedBeforePeak;
      if (ends) {
        sample.endMOR[index] = ends.peak / W;
        sample.endFirstBreakMOR[index] = ends.firstBreakMoment / W;
        sample.endMode[index] = FAILURE_MODES.indexOf(ends.mode);
      }
      if (hasBumper) {
        const kept = outcome.stiffnessWithoutBumper / outcome.stiffness;
        sample.bumperMOR[index] = (bumperMoment ?? peak) / W;
        sample.bumperBreaks[index] = Number(bumperMoment !== undefined);
        sample.MOEAfterBumper[index] = (kept * stiffness) / I;
      }
      if (testBare) {
        const bare = testBare(first + index);
        sample.unreinforcedMOR[index] = bare.peak / bareW;
        sample.unreinforcedFirstBreakMOR[index] = bare.firstBreakMoment / bareW;
        sample.unreinforcedMOE[index] = bare.stiffness / bareI;
        sample.unreinforcedMode[index] = FAILURE_MODES.indexOf(bare.mode);
      }
    }
    return sample;
  };
}

/** Each beam fails at midspan or at a plate's end, whichever comes first. */
export function withPlateEnds(sample: ReinforcedSample): ReinforcedSample {
  const { endMOR, endFirstBreakMOR, endMode } = sample;
  const lesser = (midspan: Float64Array, end: Float64Array) =>
    midspan.map((value, beam) => Math.min(value, end[beam] ?? value));
  const endsBefore = (midspan: Float64Array, beam: number): boolean =>
    (endMOR[beam] ?? 0) < (midspan[beam] ?? 0);
  return {
    ...sample,
    MOR: lesser(sample.MOR, endMOR),
    mode: sample.mode.map((mode, beam) =>
      endsBefore(sample.MOR, beam) ? (endMode[beam] ?? 0) : mode,
    ),
    firstBreakMOR: lesser(sample.firstBreakMOR, endFirstBreakMOR),
    bumperMOR: lesser(sample.bumperMOR, endFirstBreakMOR),
    bumperBreaks: sample.bumperBreaks.map((breaks, beam) =>
      endsBefore(sample.bumperMOR, beam) ? 0 : breaks,
    ),
  };
}
