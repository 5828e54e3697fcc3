import { validValue } from '../../core/field';
import type { Layup } from '../../core/layup';
import { leastBy } from '../../core/numbers';
import { fromDesign, step } from '../../core/working/build';
import { detailOf } from '../../core/working/detail';
import type { MethodResult } from '../../core/working/types';
import { fromGrade } from '../grade-inputs';
import { FACTOR } from './standard';

export default function toy({ bands, design }: Layup): MethodResult<{ strength: number }> {
  const { grade } = leastBy(bands, (band) => band.grade.E);
  const strength = step({
    id: 'strength',
    label: 'Toy strength',
    quantity: 'stress',
    clause: 'TOY 1, 2.3',
    formula: 'k * E / 500',
    inputs: {
      k: fromDesign('k', validValue(design, FACTOR) ?? 1, 'ratio'),
      E: fromGrade(grade, 'E'),
    },
  });
  return {
    status: 'ok',
    strength: strength.value,
    detail: detailOf({
      headline: strength,
      governs: `The modulus of ${grade.id} governs.`,
      groups: [{ title: 'Strength', steps: [strength] }],
    }),
  };
}
