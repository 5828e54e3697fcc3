import { amount, listOf } from '../../../core/format';
import { resolveLayup, type Band, type Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { jointsNamed } from '../../../core/zones/joint-demands';
import { GLULAM_GRADES, STANDARD_LAMINATIONS, type GlulamGrade } from '../tables/grades';
import {
  calculateAsnzs1328,
  COMPOSITE_GRADES,
  figuresOf,
  gradeReached,
  shortfalls,
  type Asnzs1328Calculation,
} from './calculate';
import { requiredJoint, standardLaminationOf } from './laminations';
import { FEWEST_LAMINATIONS, FEWEST_RELIABLE_LAMINATIONS } from './weibull';

export function weakJointsSentence(bands: readonly Band[]): string {
  const needs = jointsNamed(bands, ({ grade }) => requiredJoint(grade) ?? NaN);
  return `The tabulated lamination strengths hold only with finger joints of at least ${needs}.`;
}

const WORDS = { fb: 'bending', ft: 'tension', E: 'stiffness' } as const;

/** Where the calculation falls below the grade's figures, as "bending (30.0 MPa for 33 MPa)". */
function gapsTo(grade: GlulamGrade, fb: number, calculation: Asnzs1328Calculation): string[] {
  const [figures, values] = [figuresOf(grade, calculation.homogeneous), { ...calculation, fb }];
  return shortfalls(figures, values).map(
    (key) =>
      `${WORDS[key]} (${amount(values[key], 'stress')} for ${amount(figures[key], 'stress')})`,
  );
}

function unbalancedSentence({ laminations }: Layup, custom: boolean): string {
  return laminations < FEWEST_LAMINATIONS
    ? 'The layup is unbalanced, so only the bonded-pair simulation covers it, and that needs four laminations.'
    : `The layup is unbalanced, so its ${custom ? 'bending strength' : 'grade'} comes from the bonded-pair simulation alone.`;
}

export function governsSentence(layup: Layup, calculation: Asnzs1328Calculation): string {
  const { grade, E, ft, atStandardDepth, runs, homogeneous, custom, weakJoints } = calculation;
  if (weakJoints.length > 0) return weakJointsSentence(weakJoints);
  if (!atStandardDepth) return unbalancedSentence(layup, custom);
  if (custom) {
    const like = gradeReached({ fb: atStandardDepth.strength, ft, E }, homogeneous);
    const match = like ? `; in bending, tension and stiffness it matches ${like.name}` : '';
    return runs.every((run) => standardLaminationOf(run.grade))
      ? `A standard grade needs the strength of the finger joints, so this is custom glulam${match}.`
      : `Laminations that are not of a standard grade make custom glulam${match}.`;
  }
  if (homogeneous) return `Standard laminations throughout give ${grade?.name} by table.`;
  const next = COMPOSITE_GRADES.find(({ fb }) => fb > (grade?.fb ?? 0));
  if (!next) return `${grade?.name} is the highest composite grade.`;
  return `The ${grade ? 'next' : 'lowest'} grade, ${next.name}, needs more in ${listOf(gapsTo(next, atStandardDepth.strength, calculation))}.`;
}

function deeperOuterZones(layup: Layup, { runs, grade }: Asnzs1328Calculation): string | undefined {
  const [outer, core] = runs;
  if (runs.length !== 3 || !outer || !core) return undefined;
  for (let more = 1; 2 * more < core.laminations; more++) {
    const face = {
      grade: outer.grade.id,
      laminations: outer.laminations + more,
      fingerJointStrength: null,
    };
    const middle = { ...face, grade: core.grade.id, laminations: core.laminations - 2 * more };
    const trial = calculateAsnzs1328(
      resolveLayup({ ...layup.design, zones: [face, middle, face] }),
    );
    if (trial.status === 'ok' && trial.grade && trial.grade.fb > (grade?.fb ?? 0)) {
      const added = more === 1 ? 'One more lamination' : `${more} more laminations`;
      return `${added} in each outer zone, at the same depth, would give ${trial.grade.name}.`;
    }
  }
  return undefined;
}

export function adviceFor(layup: Layup, calculation: Asnzs1328Calculation): string | undefined {
  const { grade, custom, weakJoints, balanced } = calculation;
  if (weakJoints.length > 0)
    return 'Strengthen the joints, or test bonded pairs and enter them as a grade of your own.';
  if (custom || !balanced) return undefined;
  const next = GLULAM_GRADES.findIndex(({ fb }) => fb > (grade?.fb ?? 0));
  const [nextGrade, lamination] = [GLULAM_GRADES[next], STANDARD_LAMINATIONS[next]];
  const byTable =
    nextGrade && lamination && `${lamination.name} throughout would give ${nextGrade.name}.`;
  return deeperOuterZones(layup, calculation) ?? byTable;
}

/** The basis of a strength at this depth, for the chart that compares methods. */
export function basisAtThisDepth(laminations: number): string {
  const caveat =
    laminations < FEWEST_RELIABLE_LAMINATIONS ? '; runs high below ten laminations' : '';
  return `This number of laminations; third-point load over 18 depths${caveat}`;
}

export function notesOn(calculation: Asnzs1328Calculation): Maybe<Note>[] {
  const { grade, atStandardDepth, homogeneous, balanced } = calculation;
  if (!balanced) {
    const text = 'Mark the top: the layup is unbalanced, and is rated with the bottom in tension.';
    return [warning('mark-top', text)];
  }
  if (!atStandardDepth) return [];
  const gaps = grade ? gapsTo(grade, atStandardDepth.strength, calculation) : [];
  const granted = `The table grants ${grade?.name}, though the calculation is lower in ${listOf(gaps)}.`;
  const ours =
    'The direct method for a composite is our reconstruction: the text available to us ends before it. Confirm it against AS/NZS 1328 Appendix B.';
  return [gaps.length > 0 && warning('granted-by-table', granted), !homogeneous && info(ours)];
}
