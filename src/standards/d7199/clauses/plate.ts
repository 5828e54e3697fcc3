import { formatPercent } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import { compact } from '../../../core/lists';
import { step } from '../../../core/working/build';
import { formula } from '../../../core/working/formula';
import type { Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import type { Plate } from './layer';

const KNEE = 'Stress at the knee';
const SECOND_MODULUS = 'Modulus after the knee';
const ASSUMED = { clause: '4.1.2.3', note: 'Not entered, so assumed.' };

/** A bilinear law that lacks these inputs takes them from its tensile strength and its modulus. */
const assumedKnee = formula<'x'>({ ...ASSUMED, label: KNEE, quantity: 'stress', text: '0.7 * x' });
const assumedSecondModulus = formula<'x'>({
  ...ASSUMED,
  label: SECOND_MODULUS,
  quantity: 'modulus',
  text: 'x / 3',
});

/** A reinforcement at its mean strength. Only a plate on the tension side may lack a compressive one. */
export function plateOf(grade: Grade): Plate {
  const { E, law = 'linear' } = grade;
  const tension = grade.tensileStrength ?? NaN;
  const strengths = { E, tension, compression: grade.compressiveStrength ?? tension };
  if (law !== 'bilinear')
    return { ...strengths, knee: Infinity, secondModulus: law === 'linear' ? E : 0 };
  return {
    ...strengths,
    knee: grade.kneeStress ?? assumedKnee({ x: tension }),
    secondModulus: grade.secondModulus ?? assumedSecondModulus({ x: E }),
  };
}

/** A reinforcement's inputs with their origins. Step ids start with `id`. */
export function plateSteps(grade: Grade, id: string): Step[] {
  const law = grade.law ?? 'linear';
  const entered = (path: string, label: string, note?: string): Step<number> => {
    const input = fromGrade(grade, path);
    const { symbol, value, quantity } = input;
    const shown = { id: `${id}.${path}`, label, symbol, value, quantity, note };
    return step({ ...shown, clause: '4.1.2', inputs: { [path]: input } });
  };
  const scatter = grade.cov ? `Lognormal, COV ${formatPercent(grade.cov, 1, 0)}.` : 'Fixed.';
  const strength = law === 'elastic-plastic' ? 'yield stress' : 'strength';
  const steps = compact([
    entered('E', 'Modulus', `The stress-strain law is ${law}.`),
    entered('tensileStrength', `Tensile ${strength}, mean`, scatter),
    grade.compressiveStrength !== undefined &&
      entered('compressiveStrength', `Compressive ${strength}, mean`, scatter),
  ]);
  if (law !== 'bilinear') return steps;
  const estimate = (path: string) => ({ id: `${id}.${path}`, estimated: true });
  return [
    ...steps,
    grade.kneeStress === undefined
      ? assumedKnee.step({ x: fromGrade(grade, 'tensileStrength') }, estimate('kneeStress'))
      : entered('kneeStress', KNEE),
    grade.secondModulus === undefined
      ? assumedSecondModulus.step({ x: fromGrade(grade, 'E') }, estimate('secondModulus'))
      : entered('secondModulus', SECOND_MODULUS),
  ];
}
