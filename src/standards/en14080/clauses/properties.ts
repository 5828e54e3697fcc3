import type { Quantity } from '../../../core/units';
import { step, type Working } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';

const property = (label: string, symbol: string, quantity: Quantity) => ({
  label,
  symbol,
  quantity,
});

/**
 * The rows of Tables 4 and 5 in their order, then what 4.1.2 derives from them. The small moduli are
 * shown as stresses: in 10⁶ psi they would keep one digit.
 */
export const PROPERTIES = {
  fmgk: property('Bending strength', 'f_{m,g,k}', 'stress'),
  ft0gk: property('Tension strength', 'f_{t,0,g,k}', 'stress'),
  ft90gk: property('Tension across the grain', 'f_{t,90,g,k}', 'smallStress'),
  fc0gk: property('Compression strength', 'f_{c,0,g,k}', 'stress'),
  fc90gk: property('Compression across the grain', 'f_{c,90,g,k}', 'smallStress'),
  fvgk: property('Shear and torsion', 'f_{v,g,k}', 'smallStress'),
  frgk: property('Rolling shear', 'f_{r,g,k}', 'smallStress'),
  E0gmean: property('Stiffness', 'E_{0,g,mean}', 'modulus'),
  E0g05: property('Stiffness, 5 %', 'E_{0,g,05}', 'modulus'),
  E90gmean: property('Stiffness across the grain', 'E_{90,g,mean}', 'stress'),
  E90g05: property('Stiffness across the grain, 5 %', 'E_{90,g,05}', 'stress'),
  Ggmean: property('Shear modulus', 'G_{g,mean}', 'stress'),
  Gg05: property('Shear modulus, 5 %', 'G_{g,05}', 'stress'),
  Grgmean: property('Rolling shear modulus', 'G_{r,g,mean}', 'stress'),
  Grg05: property('Rolling shear modulus, 5 %', 'G_{r,g,05}', 'stress'),
  densityK: property('Density', 'ρ_{g,k}', 'density'),
  densityMean: property('Mean density', 'ρ_{g,mean}', 'density'),
  fmSized: property('Bending strength at this size', 'f_{m,k}', 'stress'),
  ftSized: property('Tension strength at this size', 'f_{t,0,k}', 'stress'),
  stability: property('Modulus for lateral buckling', 'E_{crit}', 'modulus'),
};

export type Property = keyof typeof PROPERTIES;

export const PROPERTY_KEYS = Object.keys(PROPERTIES) as Property[];

/** As a sentence names it. */
export const propertyName = (key: Property): string => PROPERTIES[key].label.toLowerCase();

export type PropertySteps = Partial<Record<Property, Step<number>>>;

/** The values from which the others follow. */
export type MainSteps = PropertySteps &
  Record<'fmgk' | 'ft0gk' | 'fc0gk' | 'E0gmean', Step<number>>;

/** Tells one set of values from another: calculated or tabulated, as glued or resawn. */
export interface ValueSet {
  readonly idPrefix: string;
  readonly labelSuffix: string;
}

export function propertyStep(
  set: ValueSet,
  key: Property,
  parts: Pick<Step, 'clause'> & Working,
): Step<number> {
  const { label, symbol, quantity } = PROPERTIES[key];
  return step({
    id: set.idPrefix + key,
    label: label + set.labelSuffix,
    symbol,
    quantity,
    ...parts,
  });
}

/** Lists the steps in the order of Tables 4 and 5. */
export function listSteps(steps: PropertySteps): Step<number>[] {
  return PROPERTY_KEYS.flatMap((key) => steps[key] ?? []);
}
