import {
  stepFinder,
  warningsOf,
  type Declaration,
  type DeclaredValues,
  type Role,
} from '../../core/contracts/declaration';
import { amount } from '../../core/format';
import { isSymmetric, type Layup } from '../../core/layup';
import { mapValues } from '../../core/lists';
import { notApplicable } from '../../core/working/build';
import type { Step } from '../../core/working/types';
import { calculateEn14080, type En14080Calculation } from './clauses/calculate';
import { compositeBending } from './clauses/composite';
import { PROPERTIES, type Property } from './clauses/properties';
import { mayDeclareOwnClass } from './clauses/verdict';
import { en14080, type En14080Result } from './method';
import { REFERENCE_DEPTH } from '../iso-tr-19623';

const ROLES = {
  tension: 'ft0gk',
  tensionAcross: 'ft90gk',
  compression: 'fc0gk',
  bearing: 'fc90gk',
  shear: 'fvgk',
  rollingShear: 'frgk',
  E: 'E0gmean',
  Emin: 'E0g05',
  Eacross: 'E90gmean',
  EacrossMin: 'E90g05',
  G: 'Ggmean',
  Gmin: 'Gg05',
  Grolling: 'Grgmean',
  GrollingMin: 'Grg05',
  densityK: 'densityK',
  density: 'densityMean',
} as const satisfies Partial<Record<Role, Property>>;

/** A resawn part can keep more than the class that it is marked with. It is sold as that class. */
const CAPPED_BY_CLASS = ['fmgk', 'ft0gk', 'fc0gk', 'E0gmean', 'E0g05'] as const;

function upsideDown(
  layup: Layup,
  { zones, resawing }: En14080Calculation,
  upright: Step<number>,
): Step<number> {
  const own = compositeBending(layup, zones, 'top').governing.beamStrength;
  const left = Math.max(0, own - (resawing?.bendingLoss ?? 0));
  return {
    ...upright,
    id: 'fmgkNegative',
    label: 'Bending strength, top in tension',
    value: isSymmetric(layup.bands) ? upright.value : Math.min(upright.value, left),
  };
}

const declaration: Declaration<En14080Result> = {
  declare(layup, result = en14080(layup)) {
    const calculation = calculateEn14080(layup);
    if (calculation.status !== 'ok') return calculation;
    if (result.status !== 'ok') return result;
    const { className, finishedClass, resawing } = calculation;
    const find = stepFinder(result.detail);
    // A class's figures are published, but the class itself may rest on an estimate.
    const classEstimated = result.detail.groups.some(({ steps }) =>
      steps.some((one) => one.id === result.detail.headline && one.estimated),
    );
    const valueOf = (key: Property): Step<number> | undefined => {
      const prefix = className ? 'class.' : '';
      const capped = CAPPED_BY_CLASS.find((one) => one === key);
      // What resawing leaves as it is stands in the working only as glued.
      const found = find(prefix + key) ?? (capped ? undefined : find(`${prefix}glued.${key}`));
      const most = (capped && finishedClass?.[capped]) ?? Infinity;
      if (!found) return undefined;
      const estimated = found.estimated || (className !== null && classEstimated);
      const value = Math.min(found.value, most);
      return { ...found, ...PROPERTIES[key], id: key, value, estimated };
    };
    const bending = valueOf('fmgk');
    if (!bending || (!className && !mayDeclareOwnClass(layup, calculation))) {
      return notApplicable(
        `EN 14080 gives this layup no values to declare. ${result.detail.governs}`,
      );
    }
    const values: DeclaredValues = {
      bending,
      bendingNegative: upsideDown(layup, calculation, bending),
      ...mapValues(ROLES, valueOf),
    };
    const which = className ? `of ${className}` : 'calculated for this layup, which has no class';
    return {
      status: 'ok',
      standard: 'EN 14080',
      className,
      level: 'characteristic',
      basis: `Characteristic values ${which}, for a depth of ${amount(REFERENCE_DEPTH, 'length')}.`,
      referenceDepth: REFERENCE_DEPTH,
      width: resawing?.partWidth ?? layup.width,
      values,
      warnings: warningsOf(result.detail),
    };
  },
};

export default declaration;
