import type { Layup } from '../../../core/layup';
import type { SectionSteps } from '../../../core/section/section';
import { takeLowest, termsOver, zoneNumber } from '../../../core/section/terms';
import { fromDesign } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { COMMON_CLASS_MODULI, COMMON_VALUES, type GlClass } from '../tables/classes';
import { meanDensity, stiffnessAndDensity, type En14080Calculation } from './calculate';
import { DENSITY_FACTOR, GLULAM_MODULUS, GLULAM_TENSION } from './homogeneous';
import {
  PROPERTY_KEYS,
  propertyStep,
  type MainSteps,
  type Property,
  type PropertySteps,
  type ValueSet,
} from './properties';
import type { ZoneSteps } from './zones';

const TABLE_6 = clauseOf('Table 6');
const COMBINED = clauseOf('Table 6 and 4.3.3');

export function classTableOf(homogeneous: boolean): string {
  return homogeneous ? 'Table 5' : 'Table 4';
}

function densityStep(
  set: ValueSet,
  layup: Layup,
  key: 'densityK' | 'densityMean',
  value: number | null,
): Step<number> | undefined {
  if (value === null) return undefined;
  const { formula, inputs } = termsOver(layup.bands, 'n# * rho#', ' + ', (band) => ({
    n: fromDesign(`n_{${zoneNumber(band)}}`, band.laminations, 'count'),
    rho: fromGrade(band.grade, key, `ρ_{${zoneNumber(band)}}`),
  }));
  return propertyStep(set, key, {
    value,
    clause: COMBINED,
    formula: `${key === 'densityK' ? `${DENSITY_FACTOR} * ` : ''}((${formula}) / n)`,
    inputs: { ...inputs, n: fromDesign('n', layup.laminations, 'count') },
  });
}

export function stiffnessAndDensitySteps(
  set: ValueSet,
  layup: Layup,
  section: SectionSteps,
): Pick<MainSteps, 'E0gmean' | 'densityK' | 'densityMean'> {
  const { E0gmean, densityK } = stiffnessAndDensity(layup);
  return {
    E0gmean: propertyStep(set, 'E0gmean', {
      value: E0gmean,
      clause: COMBINED,
      formula: GLULAM_MODULUS,
      inputs: { E: section.apparentE },
    }),
    densityK: densityStep(set, layup, 'densityK', densityK),
    densityMean: densityStep(set, layup, 'densityMean', meanDensity(layup, 'densityMean')),
  };
}

/** The values that route B calculates for the beam as glued. */
export function calculatedSteps(
  set: ValueSet,
  layup: Layup,
  { glued }: En14080Calculation,
  zones: readonly ZoneSteps[],
  section: SectionSteps,
): MainSteps {
  const fc0gk = propertyStep(set, 'fc0gk', {
    value: glued.fc0gk,
    clause: COMBINED,
    ...takeLowest(zones.map((zone) => zone.axialStep)),
  });
  return {
    fmgk: propertyStep(set, 'fmgk', {
      value: glued.fmgk,
      clause: COMBINED,
      ...takeLowest(zones.flatMap((zone) => zone.bendingStep ?? [])),
      note: 'For the reference beam, with the bottom in tension. The weakest zone governs.',
    }),
    fc0gk,
    ft0gk: propertyStep(set, 'ft0gk', {
      value: glued.ft0gk,
      clause: COMBINED,
      formula: GLULAM_TENSION,
      inputs: { fc: fc0gk },
    }),
    ...stiffnessAndDensitySteps(set, layup, section),
  };
}

/** Adds the values of a table that `steps` lacks. */
function withTabulated(
  set: ValueSet,
  steps: PropertySteps,
  values: Partial<Record<Property, number>>,
  clause: string,
): PropertySteps {
  const all: PropertySteps = {};
  for (const key of PROPERTY_KEYS) {
    const value = values[key];
    all[key] =
      steps[key] ?? (value === undefined ? value : propertyStep(set, key, { value, clause }));
  }
  return all;
}

/** The column of Table 4 or 5. */
export function classSteps(set: ValueSet, glClass: GlClass, homogeneous: boolean): MainSteps {
  const clause = clauseOf(classTableOf(homogeneous));
  const values = { ...glClass, ...COMMON_VALUES, ...COMMON_CLASS_MODULI };
  // Every class has the four main values.
  return withTabulated(set, {}, values, clause) as MainSteps;
}

const MEAN_OF = { E0g05: 'E0gmean', E90g05: 'E90gmean', Gg05: 'Ggmean', Grg05: 'Grgmean' } as const;

/** Adds what `given` lacks: Table 6's fixed values, and the 5 % moduli of 4.1.2. */
export function completed(set: ValueSet, given: PropertySteps): PropertySteps {
  const steps = withTabulated(set, given, COMMON_VALUES, TABLE_6);
  for (const key of ['E0g05', 'E90g05', 'Gg05', 'Grg05'] as const) {
    const mean = steps[MEAN_OF[key]];
    steps[key] ??=
      mean &&
      propertyStep(set, key, {
        clause: clauseOf('4.1.2'),
        formula: '(5 / 6) * mean',
        inputs: { mean },
      });
  }
  return steps;
}
