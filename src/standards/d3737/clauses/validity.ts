import { amount } from '../../../core/format';
import { gradeNames } from '../../../core/grade';
import { provenanceOf } from '../../../core/grade-fields';
import { gradesIn, type Band, type Layup } from '../../../core/layup';
import { compact, distinct, type Maybe } from '../../../core/lists';
import { fromPsi, psi } from '../../../core/units';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { weakerOuterZoneNotes } from '../../../core/zones/outer-zones';
import type { BoardStrength } from '../../../core/zones/runs';
import { beforeSawingNotes, JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { slopeFactor } from '../tables/factors';
import { TENSION_INDEX_SHARE } from './axial';
import { MAX_THICKNESS } from './bending';
import { QUALIFICATION_FACTOR } from './end-joints';

/** The highest bending stress index of Tables 2 and 3. */
const HIGHEST_INDEX = fromPsi(psi(4000));

const RANGE = `Range: unreinforced beams of laminations up to ${amount(MAX_THICKNESS, 'length')} thick, with bending stress indices up to ${amount(HIGHEST_INDEX, 'stress')}, the best boards outermost, a span of at least 14 times the depth, and no curve tighter than 8.6 allows.`;

/** How ASTM D3737 ranks boards: the allowable bending stress of the worst piece. */
export const boardStrength: BoardStrength = ({ d3737 }) =>
  (d3737?.bendingStressIndex ?? 0) * (d3737?.minStrengthRatio ?? 0);

function indexWarning({ bands }: Layup): Maybe<Note> {
  // The margin lets Table 3's 27.6 MPa pass for 4000 psi.
  const beyond = gradesIn(bands).filter(
    ({ d3737 }) => (d3737?.bendingStressIndex ?? 0) > HIGHEST_INDEX + 0.05,
  );
  const text = `The bending stress index of ${gradeNames(beyond)} is above ${amount(HIGHEST_INDEX, 'stress')}, the highest that ASTM D3737 tabulates. Check that it is an allowable stress, not a strength, and confirm it by beam tests.`;
  return beyond.length > 0 && warning('outside-model', text);
}

/**
 * A grade's strengths against its own stress index. They should be 2.1 times the allowable tension
 * stress of its worst piece, and no clause accepts less than 1.67 in a full-size beam.
 */
function contradictions({ grade, jointStrength, jointFromZone }: Band): string[] {
  const { maxEdgeKnot = 0, minStrengthRatio = 0, ...inputs } = grade.d3737 ?? {};
  const ratio = Math.min(
    minStrengthRatio,
    1 - maxEdgeKnot,
    slopeFactor(inputs.slopeOfGrain, 'tension'),
  );
  const least =
    QUALIFICATION_FACTOR * TENSION_INDEX_SHARE * (inputs.bendingStressIndex ?? 0) * ratio;
  const short = (what: string, strength: number, needed: number): Maybe<string> =>
    strength < needed &&
    `The ${what} of ${grade.id} have a strength of ${amount(strength, 'stress')}, but its stress index presumes ${amount(needed, 'stress')} or more. If that strength is right, the allowable stresses are too high.`;
  // Any other joint sets a limit of its own on F_bx.
  const uncounted =
    !jointFromZone &&
    !inputs.tensionLamination &&
    provenanceOf(grade, 'fingerJointStrength').origin === 'estimated';
  return compact([
    short('boards', grade.tension?.characteristic ?? Infinity, least),
    uncounted && short('end joints', jointStrength ?? Infinity, JOINT_BENDING_TO_TENSION * least),
  ]);
}

/** The range of validity, and where the layup leaves it. Span and curve are in end-use.ts. */
export function validityNotes(layup: Layup): Maybe<Note>[] {
  const why =
    'Each zone is checked, but ASTM D3737 is meant for layups with the best boards outermost.';
  return [
    ...weakerOuterZoneNotes(layup.bands, boardStrength, why),
    indexWarning(layup),
    ...beforeSawingNotes(layup),
    ...distinct(layup.zones.flatMap(contradictions)).map((text) =>
      warning('inputs-disagree', text),
    ),
    info(RANGE),
  ];
}
