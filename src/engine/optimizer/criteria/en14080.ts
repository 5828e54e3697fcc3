import type { Design } from '../../../model/design';
import { amount } from '../../../model/format';
import { InputError } from '../../../model/input-error';
import { TARGET_FIELDS, type OptimizeTarget } from '../../../model/inputs/optimize';
import { resolveLayup, type Layup } from '../../../model/layup';
import { HOMOGENEOUS_CLASSES, type GlClass } from '../../../model/standards/en14080-classes';
import { minOuterLaminations } from '../../../model/standards/en14080-layups';
import { glClassCovers } from '../../../model/standards/target-classes';
import { calculateEn14080 } from '../../methods/en14080/calculate';
import {
  CLASS_PROPERTIES,
  classesOf,
  leastForClass,
  type ClassProperty,
} from '../../methods/en14080/classes';
import { isHomogeneous, meetsWaiver } from '../../methods/en14080/composite';
import {
  DENSITY_FACTOR,
  homogeneousBending,
  minJoint,
  MODULUS_FACTOR,
  TENSION_FACTOR,
  tidy,
} from '../../methods/en14080/formulas';
import { resawingOf } from '../../methods/en14080/resawn';
import { matchingRows, tClassOf } from '../../methods/en14080/standard-layup';
import { meetsJoint } from '../../methods/joint-demands';
import { highestMean, type Box } from '../box';
import { checksOf, needOf, NO_NEED, SLACK, type Criterion, type Need } from '../criterion';
import type { ElasticBounds } from '../elastic-bounds';
import { designOf } from '../layup-design';
import type { Material } from '../stock';

const NAMES = {
  fmgk: { label: 'Bending strength', symbol: 'f_{m,g,k}', quantity: 'stress' },
  E0gmean: { label: TARGET_FIELDS.E0gmean.label, symbol: 'E_{0,g,mean}', quantity: 'modulus' },
  ft0gk: { label: 'Tension strength', symbol: 'f_{t,0,g,k}', quantity: 'stress' },
  fc0gk: { label: 'Compression strength', symbol: 'f_{c,0,g,k}', quantity: 'stress' },
  densityK: { label: 'Density', symbol: 'ρ_{g,k}', quantity: 'density' },
} as const;

const densityOf = (material: Material): number => material.grade.densityK ?? 0;

const strengthOf = ({ grade, joint }: Material): number =>
  homogeneousBending(grade.tension?.characteristic ?? 0, joint ?? null);

/** The class that the beam must earn as glued, to keep the target's number once it is resawn. */
function beforeResawing(glClass: GlClass, bendingLoss: number): GlClass {
  const classes = classesOf(HOMOGENEOUS_CLASSES.includes(glClass));
  const glued = classes.find(({ fmgk }) => tidy(fmgk - bendingLoss) >= glClass.fmgk);
  if (!glued) throw new InputError(`No class is high enough to leave ${glClass.name} once resawn.`);
  return glued;
}

/** No zone takes more than its strength at the fiber that is surely farthest from the axis. */
function highestBending(
  box: Box,
  section: ElasticBounds,
  strains: readonly number[],
  topWaived: boolean,
): number {
  let curvature = Infinity;
  let index = 0;
  for (const zone of box.zones) {
    const strain = strains[index++] ?? Infinity;
    const waived = topWaived && index === strains.length;
    const reach = Math.max(
      section.axisMin - zone.bottomMax,
      waived ? 0 : zone.topMin - section.axisMax,
    );
    if (reach > 1e-6) curvature = Math.min(curvature, strain / reach);
  }
  return (curvature * section.apparentE * box.laminations) / 2;
}

/** Whether a box may hold a layup of Table 2 or 3 (route A) that earns one of the classes. */
function standardLayupTest(layup: Layup, accepted: readonly GlClass[]): (box: Box) => boolean {
  const rows = matchingRows(layup).filter(
    ({ row, jointsStrongEnough }) =>
      jointsStrongEnough && accepted.some(({ name }) => name === row.name),
  );
  return (box) =>
    rows.some(({ zones }) =>
      zones.every(({ bands, fromFace }, place) => {
        const indices = bands.flatMap((band) => band.zones);
        const deepest =
          2 * place < zones.length
            ? (box.zones[Math.max(...indices)]?.topMax ?? 0)
            : box.laminations - (box.zones[Math.min(...indices)]?.bottomMin ?? 0);
        return deepest >= (fromFace?.required ?? 0);
      }),
    );
}

export function en14080Criterion(
  design: Design,
  laminations: number,
  targetClass: GlClass | undefined,
  target: OptimizeTarget,
): Criterion {
  const { bendingLoss = 0, modulusLoss = 0 } = resawingOf(resolveLayup(design)) ?? {};
  const glClass = targetClass && beforeResawing(targetClass, bendingLoss);
  const homogeneousOnly = glClass !== undefined && HOMOGENEOUS_CLASSES.includes(glClass);
  const accepted = [...classesOf(true), ...classesOf(false)].filter(
    (other) => glClass && glClassCovers(other, glClass),
  );
  // Needs are of the beam as glued.
  const asked: Partial<Record<ClassProperty, number>> = {
    fmgk: target.fmgk && target.fmgk + bendingLoss,
    E0gmean: target.E0gmean && target.E0gmean + modulusLoss,
  };
  const need = (name: ClassProperty): Need =>
    needOf(
      glClass ? { needed: glClass[name], least: leastForClass(name, glClass) } : NO_NEED,
      asked[name],
    );
  const needs = {
    fmgk: need('fmgk'),
    E0gmean: need('E0gmean'),
    ft0gk: need('ft0gk'),
    fc0gk: need('fc0gk'),
    densityK: need('densityK'),
  };
  const askedBending = needOf(NO_NEED, asked.fmgk).least;
  const askedModulus = needOf(NO_NEED, asked.E0gmean).least;

  const layupOf = (order: readonly Material[]): Layup => {
    const rest = laminations - order.length;
    const zones = order.map((material, index) => ({ material, count: index ? 1 : 1 + rest }));
    return resolveLayup(designOf(design, zones));
  };

  return {
    method: 'en14080',
    strengthSymbol: NAMES.fmgk.symbol,
    thinnestOuter: minOuterLaminations(laminations),
    balancedOnly: false,

    refuses(layup) {
      const { grade, jointStrength } = layup.bands[0] ?? {};
      const least = minJoint(grade?.tension?.characteristic ?? 0);
      if (!meetsJoint(jointStrength ?? Infinity, least)) {
        return `EN 14080 needs joints of at least ${amount(least, 'stress')} in ${grade?.id}.`;
      }
      const result = calculateEn14080(layup);
      if (result.status !== 'ok') return result.reason;
      const lacksDensity = glClass && result.glued.densityK === null;
      return lacksDensity ? `An EN 14080 class needs the density of ${grade?.id}.` : undefined;
    },

    forecast(order) {
      const [bottom, belowTop, top] = [order[0], order.at(-2), order.at(-1)];
      if (!bottom || !top) return undefined;
      if (homogeneousOnly && !isHomogeneous(layupOf(order).bands)) return undefined;
      const strains = order.map((material) => strengthOf(material) / material.E);
      const axialStrain = Math.min(...strains);
      const waivable =
        belowTop !== undefined &&
        meetsWaiver(strengthOf(top) - strengthOf(belowTop), bottom.E / top.E);
      const mayBeStandard =
        glClass && bottom.E === top.E && tClassOf(bottom.grade)
          ? standardLayupTest(layupOf(order), accepted)
          : undefined;

      return (box, section) => {
        const bending = highestBending(box, section, strains, waivable && !box.balanced);
        const modulus = MODULUS_FACTOR * section.apparentE;
        const compression = axialStrain * section.meanE;
        const density = glClass ? DENSITY_FACTOR * highestMean(box, densityOf) : 1;
        const give = 1 + SLACK;
        const byCalculation =
          bending * give >= needs.fmgk.least &&
          modulus * give >= needs.E0gmean.least &&
          compression * give >= needs.fc0gk.least &&
          TENSION_FACTOR * compression * give >= needs.ft0gk.least &&
          density * give >= needs.densityK.least;
        const byTable =
          !byCalculation &&
          bending * give >= askedBending &&
          modulus * give >= askedModulus &&
          mayBeStandard?.(box) === true;
        const attainment = Math.min(
          bending / needs.fmgk.needed,
          modulus / needs.E0gmean.needed,
          compression / needs.fc0gk.needed,
          (TENSION_FACTOR * compression) / needs.ft0gk.needed,
          density / needs.densityK.needed,
        );
        return { mayMeet: byCalculation || byTable, strength: bending, attainment };
      };
    },

    judge(layup) {
      const result = calculateEn14080(layup);
      if (result.status !== 'ok' || result.thinOuterZones.length > 0) return undefined;
      if (homogeneousOnly && !result.homogeneous) return undefined;
      const { glued, className } = result;
      const earned = className !== null && accepted.some((other) => other === result.glClass);
      return {
        meets: (!glClass || earned) && glued.fmgk >= askedBending && glued.E0gmean >= askedModulus,
        strength: glued.fmgk,
        earns: className,
        tabulated: result.route === 'A',
        checks: CLASS_PROPERTIES.flatMap((name) =>
          checksOf(NAMES[name], glued[name] ?? 0, needs[name]),
        ),
      };
    },
  };
}
