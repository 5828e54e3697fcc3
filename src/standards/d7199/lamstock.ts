import { formatNumber, formatPercent } from '../../core/format';
import type { Grade, Provenance } from '../../core/grade';
import { gradeNumber, provenanceOf } from '../../core/grade-fields';
import { InputError } from '../../core/input-error';
import type { Band } from '../../core/layup';
import { Z_05 } from '../../core/statistics/lognormal';
import { fromInches, inches } from '../../core/units';
import { fromJoint, given, step } from '../../core/working/build';
import { formula } from '../../core/working/formula';
import type { Step } from '../../core/working/types';
import { JOINT_BENDING_TO_TENSION } from '../iso-tr-19623';
import { fromGrade } from '../grade-inputs';
import {
  correlationMatrix,
  correlationPairs,
  VARIABLE_FIELDS,
  type Lamstock,
  type Variable,
  type VariableName,
} from './inputs';
import { lamstockProblem } from './lamstock-rule';
import { ownProvenance } from './lamstock-listing';
import { covOf, meanOf } from './variables';

/** A tension test's clear length is 8 ft (X1.3.1), and Eq X1.9 reads the mean UTS at it. */
export const STANDARD_LENGTH = fromInches(inches(96));

const ESTIMATE_SOURCES = {
  UTS: 'The grade’s 5 % board tension strength and its COV',
  UCS: 'The JCSS Probabilistic Model Code',
  m: 'A guess, with no test behind it',
  fingerJoint: 'A 5 % value of f_{m,j,k} / 1.4, with the grade’s joint COV',
  correlation: 'The JCSS Probabilistic Model Code',
} as const;

/** What every mean of a lamstock shows in the working, be it entered or estimated. */
function meanHeading(name: VariableName) {
  const { label, symbol = name, quantity } = VARIABLE_FIELDS[name];
  const clause = name === 'fingerJoint' ? 'X1.4.1' : 'X1.1.2';
  return { label: `${label}, mean`, symbol, quantity, clause };
}

/** Turns the 5 % value of a lognormal law with a COV of V into its mean. */
const TO_LOGNORMAL_MEAN = 'sqrt(1 + V^2) * exp(z * sqrt(ln(1 + V^2)))';

const estimatedTension = formula<'f' | 'V' | 'z'>({
  ...meanHeading('UTS'),
  text: `f * ${TO_LOGNORMAL_MEAN}`,
});

const estimatedCompression = formula<'UTS'>({
  ...meanHeading('UCS'),
  text: '5 * (UTS / 0.6)^0.45',
  units: 'SI',
});

/** Joints are normal, as X1.4.1 has it, unless so wide a scatter would make strengths negative. */
const jointLaw = (cov: number): 'normal' | 'lognormal' => (cov <= 0.25 ? 'normal' : 'lognormal');

const estimatedJoint = (cov: number) =>
  formula<'f' | 'V' | 'z'>({
    ...meanHeading('fingerJoint'),
    text:
      jointLaw(cov) === 'normal'
        ? `f / (${JOINT_BENDING_TO_TENSION} * (1 - z * V))`
        : `f / ${JOINT_BENDING_TO_TENSION} * ${TO_LOGNORMAL_MEAN}`,
  });

/** What stands in for a missing lamstock block. It needs the grade's board tension strength. */
export function estimatedLamstock(
  grade: Grade,
  jointStrength = grade.fingerJointStrength,
): Lamstock | undefined {
  const characteristic = gradeNumber(grade, 'tension.characteristic');
  if (characteristic === undefined) return undefined;
  const cov = gradeNumber(grade, 'tension.cov');
  const mean = estimatedTension({ f: characteristic, V: cov, z: Z_05 });
  const V = gradeNumber(grade, 'fingerJointCov');
  return {
    testLength: gradeNumber(grade, 'tension.testLength'),
    E: { distribution: 'lognormal', mean: grade.E, cov: gradeNumber(grade, 'covE') },
    UTS: { distribution: 'lognormal', mean, cov },
    UCS: { distribution: 'lognormal', mean: estimatedCompression({ UTS: mean }), cov: 0.2 },
    m: 0.02,
    ...(typeof jointStrength === 'number' && {
      fingerJoint: {
        distribution: jointLaw(V),
        mean: estimatedJoint(V)({ f: jointStrength, V, z: Z_05 }),
        cov: V,
      },
    }),
    correlation: correlationMatrix(0.8, 0.4, 0.5),
  };
}

/** The lamstock that the model draws a band's laminations from. */
export function lamstockOf({ grade, jointStrength }: Band): Lamstock {
  const lamstock = grade.lamstock ?? estimatedLamstock(grade, jointStrength);
  if (!lamstock) throw new InputError(`${grade.id} has no lamstock data and no tension strength.`);
  // Tested joints win over f_m,j,k, unless the zone or the grade has no joints at all.
  return jointStrength === null ? { ...lamstock, fingerJoint: undefined } : lamstock;
}

/** A joint strength to start from, which the block can hold: the estimate, or else the boards' own. */
export function startingJoint(grade: Grade, lamstock: Lamstock): Variable {
  const fingerJoint = estimatedLamstock(grade)?.fingerJoint;
  const sound = fingerJoint !== undefined && !lamstockProblem({ ...lamstock, fingerJoint });
  return sound ? fingerJoint : lamstock.UTS;
}

/** Where one part of a grade's lamstock comes from, be it the grade's own block or the estimate. */
export function lamstockProvenance(grade: Grade, key: keyof Lamstock): Provenance {
  if (grade.lamstock) return ownProvenance(grade, key);
  if (key === 'E') return provenanceOf(grade, 'E');
  if (key === 'testLength') return provenanceOf(grade, 'tension.testLength');
  return { origin: 'estimated', source: ESTIMATE_SOURCES[key] };
}

function describeLaw(variable: Variable): string {
  if (typeof variable === 'number') return 'Fixed.';
  const cov = `COV ${formatPercent(covOf(variable), 1, 0)}`;
  if (variable.distribution === 'weibull') {
    return `Weibull with shape ${formatNumber(variable.shape, 3, 0)}, ${cov}.`;
  }
  return `${variable.distribution === 'normal' ? 'Normal' : 'Lognormal'}, ${cov}.`;
}

/** The working of a band's lamstock. The adjustments go on from its mean tension strength, `UTS`. */
export function lamstockSteps(band: Band, id: string): { steps: Step[]; UTS: Step<number> } {
  const { grade } = band;
  const { E, m, fingerJoint, correlation, ...strengths } = lamstockOf(band);
  const meanStep = (
    name: VariableName,
    variable: Variable,
    estimate?: (use: Pick<Step, 'id' | 'note' | 'estimated'>) => Step<number>,
  ): Step<number> => {
    const { origin, source } = lamstockProvenance(grade, name);
    const use = {
      id: `${id}.${name}`,
      note: describeLaw(variable),
      estimated: origin === 'estimated',
    };
    if (estimate && !grade.lamstock) {
      return estimate({ ...use, note: `${use.note} Basis of the estimate: ${source}.` });
    }
    const heading = meanHeading(name);
    const value = meanOf(variable);
    const mean = given(heading.symbol, value, heading.quantity, origin, `${grade.id}: ${source}`);
    return step({ ...heading, ...use, value, inputs: { mean } });
  };
  const z = given('z', Z_05, 'ratio', 'published', 'The normal score of the 5 % point');
  const UTS = meanStep('UTS', strengths.UTS, (use) => {
    const f = fromGrade(grade, 'tension.characteristic');
    return estimatedTension.step({ f, V: fromGrade(grade, 'tension.cov', 'V'), z }, use);
  });
  const steps: Step[] = [
    meanStep('E', E),
    UTS,
    meanStep('UCS', strengths.UCS, (use) => estimatedCompression.step({ UTS }, use)),
    meanStep('m', m),
  ];
  if (fingerJoint !== undefined) {
    const V = fromGrade(grade, 'fingerJointCov', 'V');
    const length = fromGrade(grade, 'boardLength', 'L_{board}');
    steps.push(
      meanStep('fingerJoint', fingerJoint, (use) =>
        estimatedJoint(V.value).step({ f: fromJoint(band), V, z }, use),
      ),
      step({
        id: `${id}.boardLength`,
        label: 'Distance between finger joints, mean',
        symbol: length.symbol,
        value: length.value,
        quantity: 'length',
        clause: 'X1.4.1',
        inputs: { length },
      }),
    );
  }
  const { origin, source } = lamstockProvenance(grade, 'correlation');
  const pairs = correlationPairs(correlation).map((r) => formatNumber(r, 2));
  steps.push(
    step({
      id: `${id}.correlation`,
      label: 'Correlations: E–UTS, E–UCS, UTS–UCS',
      value: correlation ? pairs.join(', ') : 'Independent',
      quantity: 'ratio',
      clause: 'X1.2.1',
      note: `Between the normal scores. Source: ${source}.`,
      estimated: origin === 'estimated',
    }),
  );
  return { steps, UTS };
}
