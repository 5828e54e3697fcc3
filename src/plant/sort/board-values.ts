import type { Study } from '../../core/contracts/evaluator';
import { Unmet } from '../../core/test-data/study';
import { calculationOf } from '../../core/working/arithmetic';
import type { Note } from '../../core/working/types';
import { MEAN_JOINT } from '../../models/research/joint-mean';
import { adjustBoards, ruleOf } from '../../standards/en14080/testing/board-adjustments';
import {
  evaluateBoards,
  nextClassNeeds,
  type BoardProperty,
  type BoardRule,
  type Boards,
} from '../../standards/en14080/testing/en384';

/** Boards at the reference size and moisture content, and the rule by which they are evaluated. */
export interface TestedBoards {
  readonly boards: Boards;
  readonly rule: BoardRule;
  /** What the reader should know of the adjustment, such as that it starts from bending tests. */
  readonly cautions: readonly Note[];
}

/** A grade's characteristic values, as the Boards import gives them. */
export interface GradeValues {
  readonly tension: number;
  readonly E?: number;
  readonly densityK?: number;
  /** Absent if the boards reach none. */
  readonly tClass?: string;
  /** What the next class needs, in a sentence. */
  readonly nextClass: string;
  /** The factor on strength for few growth areas, from 0.7 to 1. */
  readonly samplingFactor: number;
  /** The mean bending strength to expect of its finger joints: an estimate, and no 5 % value. */
  readonly meanJoint?: number;
}

export function testedBoards(study: Study): TestedBoards {
  const { boards, tension } = adjustBoards(study);
  return { boards, rule: ruleOf(study), cautions: tension.notes };
}

/** The mean of the lower of two boards, if their values are normal. */
const lowerOfTwo = ({ all: { mean, cov } }: BoardProperty): number =>
  mean.value * (1 - cov.value / Math.sqrt(Math.PI));

/** The lower of Colling, Ehlbeck and Görlacher's Eq 12 and 13, which go by the poorer board of a joint. */
function meanJointStrength(E?: BoardProperty, density?: BoardProperty): number | undefined {
  if (!E && !density) return undefined;
  return Math.min(
    E ? calculationOf(MEAN_JOINT.modulus)({ x: lowerOfTwo(E) }) : Infinity,
    density ? calculationOf(MEAN_JOINT.density)({ x: lowerOfTwo(density) }) : Infinity,
  );
}

/** The values of the boards at these indices, or else the reason why they have none. */
export function valuesOf(
  { boards, rule }: TestedBoards,
  members: readonly number[],
): GradeValues | string {
  try {
    const found = evaluateBoards(boards, rule, members);
    const { tension, E, density, tClass } = found;
    return {
      tension: tension.characteristic.value,
      E: E?.characteristic.value,
      densityK: density?.characteristic.value,
      tClass: tClass?.name,
      nextClass: nextClassNeeds(found),
      samplingFactor: tension.factor.value,
      meanJoint: meanJointStrength(E, density),
    };
  } catch (error) {
    if (error instanceof Unmet) return error.message;
    throw error;
  }
}
