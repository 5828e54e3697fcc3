import type { Grade } from '../../../core/grade';
import { fromPsi, psi } from '../../../core/units';
import { given, step } from '../../../core/working/build';
import { fromGrade } from '../../grade-inputs';
import type { Step } from '../../../core/working/types';
import type { Face } from '../faces';
import { property } from './properties';
import { clause, leastStep } from './terms';
import type { Timber } from './timber';

export const BEARING_INDEX = 'd3737.bearingStressIndex';

/** F_c⊥ on a face is that of the lamination there (5.9). */
export function bearingStep(face: Face, outer: Grade): Step<number> {
  const index = fromGrade(outer, BEARING_INDEX);
  return step({
    ...property(face === 'bottom' ? 'FcPerpBottom' : 'FcPerpTop'),
    clause: clause('5.9 and 7.7.1'),
    formula: 'index',
    inputs: { index },
    note: `Compression perpendicular to grain, of the lamination at the ${face} face.`,
  });
}

export function radialCompressionSteps({ shares }: Timber): Step<number>[] {
  const indices = shares.map(({ grade }) => fromGrade(grade, BEARING_INDEX));
  return [leastStep({ ...property('Frc'), clause: clause('5.11.2') }, indices)];
}

/** 6.1.7 holds radial tension in these species to 15 psi. Cedar and unstated species count among them, to be safe. */
function hasRadialLimit({ d3737 }: Grade): boolean {
  return !['southern-pine', 'other-softwood', 'hardwood'].includes(d3737?.species ?? '');
}

export function radialTensionSteps({ shares }: Timber): Step<number>[] {
  const weakest = leastStep(
    {
      id: 'radial-shear-index',
      label: 'Lowest clear-wood shear index',
      symbol: 'VSI',
      quantity: 'smallStress',
      clause: clause('5.11.1'),
    },
    shares.map(({ grade }) => fromGrade(grade, 'd3737.shearStressIndex')),
  );
  const third = step({
    ...property('FrtWindSeismic'),
    clause: clause('6.1.7'),
    formula: 'VSI / 3',
    inputs: { VSI: weakest },
  });
  const limited = shares.some(({ grade }) => hasRadialLimit(grade));
  const source = clause('6.1.7: Douglas fir, Hem-Fir, spruce, cedar, mixed or unstated species');
  const limit = given('F_{rt,max}', fromPsi(psi(15)), 'smallStress', 'published', source);
  const Frt = step({
    ...property('Frt'),
    clause: clause('5.11.1 and 6.1.7'),
    formula: limited ? 'min(limit, VSI / 3)' : 'VSI / 3',
    inputs: { limit: limited && limit, VSI: weakest },
    estimated: third.estimated && (!limited || third.value <= limit.value),
  });
  return [weakest, Frt, third];
}
