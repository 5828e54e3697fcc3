import { amount } from '../../../core/format';
import { gradeNames } from '../../../core/grade';
import { gradeNumber } from '../../../core/grade-fields';
import { gradesIn, type Band, type Layup } from '../../../core/layup';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { jointsNamed, meetsJoint } from '../../../core/zones/joint-demands';
import { weakerOuterZoneNotes } from '../../../core/zones/outer-zones';
import { beforeSawingNotes } from '../../iso-tr-19623';
import { STANDARD_LAMINATIONS } from '../tables/grades';
import { PAIR_COV, pairStrength, requiredJoint } from './laminations';
import { FEWEST_LAMINATIONS, FEWEST_RELIABLE_LAMINATIONS } from './weibull';

/** The COVs of Tables 8 and 9. */
const COV_RANGE = { min: 0.1, max: 0.2 } as const;

/** The model counts laminations and not their thickness. This is the most that clause 4 allows. */
const THICKEST = 45;

/** The weakest joint, over the bonded pair's strength, that Table 11 accepts in any row. */
const LEAST_JOINT_RATIO = Math.min(
  ...STANDARD_LAMINATIONS.map(({ joint, pairTension }) => joint / pairTension),
);

const COVS = `a COV of ${100 * COV_RANGE.min} to ${100 * COV_RANGE.max} %`;
const THICKNESSES = `laminations up to ${amount(THICKEST, 'length')} thick`;

function shallowBeam({ laminations }: Layup): string | undefined {
  if (laminations >= FEWEST_RELIABLE_LAMINATIONS) return undefined;
  return laminations < FEWEST_LAMINATIONS
    ? 'The Weibull model needs four laminations, so it gives no strength at this depth.'
    : 'Below ten laminations the Weibull model runs high. Do not design with its value at this depth.';
}

function thickLaminations({ design }: Layup): string | undefined {
  return design.laminationThickness > THICKEST + 1e-9
    ? `The Weibull model is for ${THICKNESSES}, and may overrate thicker ones.`
    : undefined;
}

function unusualScatter({ bands }: Layup): string | undefined {
  const unusual = gradesIn(bands).filter((grade) => {
    const cov = gradeNumber(grade, PAIR_COV);
    return cov < COV_RANGE.min || cov > COV_RANGE.max;
  });
  return unusual.length > 0
    ? `The Weibull model is tabulated for ${COVS}, so the value for ${gradeNames(unusual)} is extrapolated.`
    : undefined;
}

/** The model knows no joints: a tested bonded pair is taken to include them. */
function doubtfulJoints({ bands }: Layup): string | undefined {
  const usual = ({ grade }: Band): number => LEAST_JOINT_RATIO * pairStrength(grade);
  const weak = bands.filter(
    (band) =>
      requiredJoint(band.grade) === undefined &&
      !meetsJoint(band.jointStrength ?? Infinity, usual(band)),
  );
  return weak.length > 0
    ? `The strengths hold only if the bonded pairs were tested with joints as weak as these. Standard laminations so strong have joints of at least ${jointsNamed(weak, usual)}.`
    : undefined;
}

/** The range of the Weibull model, by the direct method or simulated, and where the layup leaves it. */
export function modelNotes(layup: Layup): Note[] {
  return [
    ...weakerOuterZoneNotes(
      layup.bands,
      pairStrength,
      'The composite grades are meant for the best laminations outermost.',
    ),
    ...beforeSawingNotes(layup),
    ...[shallowBeam, thickLaminations, unusualScatter, doubtfulJoints]
      .flatMap((check) => check(layup) ?? [])
      .map((text) => warning('outside-model', text)),
    info(
      `The Weibull model covers ten or more ${THICKNESSES}, bonded pairs with ${COVS}, and third-point load over 18 depths.`,
    ),
  ];
}
