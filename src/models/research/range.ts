import { amount } from '../../core/format';
import { gradeNames, type Grade } from '../../core/grade';
import { gradeNumber } from '../../core/grade-fields';
import { gradesIn, type Layup } from '../../core/layup';
import type { Maybe } from '../../core/lists';
import { roundOffNoise } from '../../core/numbers';
import { info, warning } from '../../core/working/build';
import type { Note } from '../../core/working/types';
import { zonesNamed } from '../../core/zones/joint-demands';
import { weakerOuterZoneNotes } from '../../core/zones/outer-zones';
import { boardStrength, THICKNESS_RANGE } from '../borrowed-rules';
import { beforeSawingNotes } from '../../standards/iso-tr-19623';
import type { AppliedModel } from './apply-model';
import type { BoardRange } from './model';

/** Below Colling's standard beam, or well below his 18 depths, the size laws only raise the value. */
const SMALLEST = { depth: 300, spanToDepth: 15 } as const;

const SIZES = `beams at least ${amount(SMALLEST.depth, 'length')} deep that span ${SMALLEST.spanToDepth} depths or more, of laminations up to ${amount(THICKNESS_RANGE.max, 'length')} thick`;

function described({ ft, cov }: BoardRange): string {
  const scatter = cov ? ` with a COV of ${100 * cov[0]} to ${100 * cov[1]} %` : '';
  return `${amount(ft[0], 'stress')} to ${amount(ft[1], 'stress')}${scatter}`;
}

const within = (value: number, range?: readonly [number, number]): boolean =>
  !range || (value >= range[0] && value <= range[1]);

export const coversBoards = ({ ft, cov }: BoardRange, grade: Grade): boolean =>
  within(boardStrength(grade), ft) && within(gradeNumber(grade, 'tension.cov'), cov);

/** A warning for each model that does not cover some of the boards. */
export function boardRangeNotes({ bands }: Layup, models: readonly AppliedModel[]): Note[] {
  return models.flatMap(({ model: { name, boards } }) => {
    const outside = gradesIn(bands).filter((grade) => !coversBoards(boards, grade));
    if (outside.length === 0) return [];
    return warning(
      'outside-model',
      `The model of ${name} covers boards of ${described(boards)}, so its value for ${gradeNames(outside)} is extrapolated.`,
    );
  });
}

/** Brandner and Schickhofer's Eq 14 sets the joints' COV at 15 %, and expects at most 20 %. */
const MOST_JOINT_COV = 0.2;

function jointScatterNotes({ bands }: Layup): Note[] {
  const wide = bands.filter(
    ({ grade, jointStrength }) =>
      jointStrength !== null && gradeNumber(grade, 'fingerJointCov') > MOST_JOINT_COV,
  );
  const text = `Colling and Brandner assume finger joints with a COV of at most ${100 * MOST_JOINT_COV} %, and those of ${zonesNamed(wide)} scatter more.`;
  return wide.length > 0 ? [warning('outside-model', text)] : [];
}

function isOfUsualSize({ depth, span, design }: Layup): boolean {
  return (
    roundOffNoise(depth) >= SMALLEST.depth &&
    roundOffNoise(span / depth) >= SMALLEST.spanToDepth &&
    roundOffNoise(design.laminationThickness) <= THICKNESS_RANGE.max
  );
}

/** What the models cover, and where the layup leaves it. */
export function rangeNotes(layup: Layup, models: readonly AppliedModel[]): Maybe<Note>[] {
  const boards = models.map(({ model }) => `${described(model.boards)} (${model.name})`).join('; ');
  return [
    ...weakerOuterZoneNotes(
      layup.bands,
      boardStrength,
      'No beam behind these models is built like this.',
    ),
    ...boardRangeNotes(layup, models),
    ...jointScatterNotes(layup),
    !isOfUsualSize(layup) &&
      warning('outside-model', `The models are for ${SIZES}, and may overrate this one.`),
    ...beforeSawingNotes(layup),
    info(`The models cover ${SIZES}. Their boards have, in tension: ${boards}.`),
  ];
}
