import type { Offer } from '../../../core/contracts/test-kind';
import { withInputFrom } from '../../../core/edits/grades';
import { amount } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import { provenanceOf } from '../../../core/grade-fields';
import { BOARD_RANGE } from '../clauses/boards';
import { minJoint } from '../clauses/homogeneous';
import { JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';

const PATH = 'tension.characteristic';

/** Table 6 gives no value for joints too weak for their boards. Boards may be declared below their tests. */
export function offerForWeakJoints(grade: Grade): Offer | undefined {
  const { tension, fingerJointStrength: joint } = grade;
  const tested = tension?.characteristic;
  if (!tested || !joint || joint >= minJoint(tested)) return undefined;
  // Rounded down to 0.1 MPa, but 28 / 1.4 must not become 19.9.
  const supported = Math.floor((10 * joint) / JOINT_BENDING_TO_TENSION + 1e-9) / 10;
  if (supported < BOARD_RANGE.min) return undefined;
  const { origin, source } = provenanceOf(grade, PATH);
  const lowered = `${source}; lowered from ${amount(tested, 'stress')} to what the joints support`;
  return {
    label: `Declare the boards at ${amount(supported, 'stress')}, which the joints support`,
    reason: `Boards of ${amount(tested, 'stress')} need joints of ${amount(minJoint(tested), 'stress')}. With weaker joints, a layup gets no GL class.`,
    declared: withInputFrom(grade, PATH, supported, { origin, source: lowered }),
  };
}
