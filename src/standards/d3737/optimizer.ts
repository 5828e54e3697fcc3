import type { Design } from '../../core/design';
import { amount, listOf } from '../../core/format';
import { TARGET_FIELDS, type OptimizeTarget } from '../../core/optimize-settings';
import {
  classValue,
  modulusValue,
  strengthValue,
  type StandardOptimizer,
  type ValuesOf,
} from '../../core/contracts/optimizer';
import { d3737 } from './method';
import { BENDING_INPUTS, bendingOf, MAX_THICKNESS, SIDE_FACTOR } from './clauses/bending';
import { SHEAR_ALLOWANCE } from './clauses/timber';
import { depthClass, factorWithoutTensionLaminations } from './clauses/depth-class';
import { type Face } from './faces';
import { PROPERTIES } from './clauses/properties';
import { roundingStep, type Rounding } from './clauses/rounding';
import { stressClassOf } from './clauses/stress-class';
import { isSouthernPine } from './clauses/species';
import { outerLaminations } from './clauses/tension-laminations';
import { fromPsi } from '../../core/units';
import { lacksInputs, missingInputs } from '../grade-inputs';
import {
  checkAgainst,
  leastFor,
  combineNeeds,
  NO_NEED,
  type Criterion,
  type Need,
  type Screen,
} from '../../core/search/criterion';
import { SLACK, type Demands } from '../../core/search/demands';
import { oncePerMaterial, type Order } from '../../core/search/material';
import { highestGraded, highestKnotFactors, ratingOf, type Rating } from './optimizer-bounds';
import { declarations, declaredFaces } from './optimizer-declarations';
import {
  demandSecondary,
  SECONDARY,
  secondaryAlone,
  secondaryValues,
  type Secondary,
} from './optimizer-secondary';
import {
  CLASS_TARGETS,
  COMBINATION_TARGETS,
  NAMED_TARGETS,
  type NamedTarget,
} from './optimizer-targets';

const NAMES = {
  ...PROPERTIES,
  Frc: { ...PROPERTIES.Frc, label: 'Bearing on the sides', symbol: 'F_{c⊥,side}' },
  Fbx: { label: TARGET_FIELDS.Fbx.label, symbol: 'F_{bx}', quantity: 'stress' },
  FbxNegative: { label: 'Negative bending', symbol: 'F_{bx}^{−}', quantity: 'stress' },
  Ex: { label: TARGET_FIELDS.Ex.label, symbol: 'E_{x}', quantity: 'modulus' },
} as const;

/** Half a step below a published figure still rounds to it (5.2). */
function classNeed(needed: number | undefined, kind: Rounding): Need {
  if (needed === undefined) return NO_NEED;
  const step = fromPsi(roundingStep(needed * (1 - SLACK), kind));
  return { needed, least: needed - step / 2 };
}

/** What it takes to reach an F_bx of `least` with `face` in tension. */
function demandBending(
  demands: Demands,
  ratings: readonly Rating[],
  knots: Readonly<Record<Face, readonly number[]>>,
  face: Face,
  least: number,
  depth: number,
): void {
  const { box, section } = demands;
  const { laminations } = box;
  const curvature = (2 * least) / laminations;
  const graded = highestGraded(box, section, ratings, face, depthClass(depth) === 'deep');
  const mayBeGraded = graded * section.apparentE * (1 + SLACK) >= curvature;
  const cut = mayBeGraded ? 1 : factorWithoutTensionLaminations(depth);
  const modulusFor = (index: number, half: Face): number => {
    const rating = ratings[index];
    if (!rating) return 0;
    const slope = half === face ? rating.tensionSlope : rating.compressionSlope;
    const factor = Math.min(cut * (knots[half][index] ?? 1), slope);
    const side = SIDE_FACTOR[half === face ? 'tension' : 'compression'];
    return (curvature * rating.E) / (side * rating.index * factor);
  };
  demands.facesBear(modulusFor(0, 'bottom'), modulusFor(ratings.length - 1, 'top'));
  const faceE = ratings.at(face === 'bottom' ? 0 : -1)?.E ?? 0;
  for (const [index, { byJoints, E }] of ratings.entries()) {
    demands.bears(index, modulusFor(index, 'bottom'), modulusFor(index, 'top'));
    // The share of the way from the face to the axis in which its joints are overstressed.
    const barred = 1 - (byJoints * faceE) / (least * E);
    if (barred <= 0) continue;
    if (face === 'bottom') demands.between(index, barred * section.axisMin, laminations);
    else demands.between(index, 0, laminations - barred * (laminations - section.axisMax));
  }
}

function criterionFor(
  design: Design,
  laminations: number,
  named: NamedTarget | undefined,
  target: OptimizeTarget,
): Criterion {
  const needs = {
    Fbx: combineNeeds(classNeed(named?.figures.Fbx, 'parallel'), target.Fbx),
    FbxNegative: combineNeeds(classNeed(named?.figures.FbxNegative, 'parallel')),
    Ex: combineNeeds(classNeed(named?.figures.Ex, 'modulus'), target.Ex),
  };
  const depth = laminations * design.laminationThickness;
  const asked = SECONDARY.filter((key) => named?.figures[key] !== undefined);
  const secondaryNeeds = SECONDARY.map((key) => {
    const need = classNeed(named?.figures[key], PROPERTIES[key].rounding ?? 'parallel');
    return { key, need: combineNeeds(need) };
  });
  const ratingFor = oncePerMaterial((material) => ratingOf(material, depth));
  const aloneFor = oncePerMaterial((material) => secondaryAlone(design, material, laminations));

  function screen(order: Order): Screen {
    const ratings = order.map(({ material }) => ratingFor(material));
    const alone = named && order.map(({ material }) => aloneFor(material));
    return (demands, aim) => {
      const { box, section } = demands;
      const bottom = highestKnotFactors(box, section, ratings, 'bottom');
      const top = box.balanced
        ? bottom.toReversed()
        : highestKnotFactors(box, section, ratings, 'top');
      const positive = Math.max(leastFor(needs.Fbx, aim), aim.strength);
      const negative = box.balanced ? 0 : leastFor(needs.FbxNegative, aim);
      if (positive > 0) demandBending(demands, ratings, { bottom, top }, 'bottom', positive, depth);
      if (negative > 0) demandBending(demands, ratings, { bottom, top }, 'top', negative, depth);
      demands.stiffness(leastFor(needs.Ex, aim) / SHEAR_ALLOWANCE);
      if (alone && (aim.granted || aim.share > 0)) {
        const least = {} as Record<keyof Secondary, number>;
        for (const { key, need } of secondaryNeeds) least[key] = leastFor(need, aim);
        demandSecondary(demands, alone, least);
      }
    };
  }

  return {
    strengthSymbol: NAMES.Fbx.symbol,
    calculation: { screen },
    tables: [],
    quality: ({ grade }) =>
      (grade.d3737?.bendingStressIndex ?? 0) * (grade.d3737?.minStrengthRatio ?? 0),
    notes: (layup) => d3737(layup).detail?.notes ?? [],

    refuses(layup) {
      const missing = missingInputs(layup.bands, BENDING_INPUTS, NAMES.Fbx.symbol);
      if (missing.length > 0) return lacksInputs('ASTM D3737', missing).reason;
      if (!bendingOf(layup)) {
        return `ASTM D3737 covers laminations up to ${amount(MAX_THICKNESS, 'length')} thick.`;
      }
      if (!named) return undefined;
      if (named.southernPineOnly && !isSouthernPine(layup)) {
        return `${named.name} is for Southern Pine alone.`;
      }
      const secondary = secondaryValues(layup, asked);
      const unknown = asked.filter((key) => secondary[key] === undefined);
      if (unknown.length === 0) return undefined;
      const symbols = listOf(unknown.map((key) => NAMES[key].symbol));
      return `${named.name} also asks for ${symbols}, and ${layup.bands[0]?.grade.id} lacks the inputs. Enter them, or aim at F_{bx} and E_{x} instead of a class.`;
    },

    judge(layup) {
      const bending = bendingOf(layup);
      if (!bending) return undefined;
      const secondary = named && secondaryValues(layup, asked);
      const checks = [
        ...checkAgainst(NAMES.Fbx, bending.positive.usable, needs.Fbx),
        ...checkAgainst(NAMES.FbxNegative, bending.negative.usable, needs.FbxNegative),
        ...checkAgainst(NAMES.Ex, bending.Ex, needs.Ex),
        ...secondaryNeeds.flatMap(({ key, need }) =>
          checkAgainst(NAMES[key], secondary?.[key] ?? 0, need),
        ),
      ];
      const speciesFits = !named?.southernPineOnly || isSouthernPine(layup);
      return {
        meets: speciesFits && checks.every((check) => check.met),
        strength: bending.positive.usable,
        earns: stressClassOf(layup, bending)?.name ?? null,
        tabulated: false,
        checks,
      };
    },
  };
}

export const optimizer: StandardOptimizer<ValuesOf<typeof d3737>> = {
  key: 'd3737',
  title: 'ASTM D3737',
  order: 2,
  classes: CLASS_TARGETS,
  products: COMBINATION_TARGETS,
  targetValues: ['Fbx', 'Ex'],
  criterion(design, laminations, className, target) {
    const named = NAMED_TARGETS.find(({ name }) => name === className);
    return criterionFor(design, laminations, named, target);
  },
  strengthBasis: 'allowable stress, safety factor included',
  method: d3737,
  mainValues(result) {
    const positive = Math.min(result.Fbx, result.FbxByJoints ?? Infinity);
    const negative = Math.min(result.FbxNegative, result.FbxNegativeByJoints ?? Infinity);
    return [
      classValue('stress-class', 'Class in bending', result.bendingStressClass),
      strengthValue('Fbx', 'F_{bx}', positive),
      { ...strengthValue('FbxNegative', 'Negative F_{bx}', negative), kind: 'other' },
      modulusValue('Ex', 'E_{x}', result.Ex),
    ];
  },
  indicative: 'Fbx',
  example: {
    suits: (grade) => grade.d3737 !== undefined,
    grade: 'DF-L2',
    commonGrades: [
      ...['302-24', 'L1', 'L1CL', 'L2D', 'L2', 'L3'].map((name) => `DF-${name}`),
      ...['302-24', 'L1D', 'L1', 'L2', 'L3'].map((name) => `HF-${name}`),
      ...['302-24', 'N1D14', 'N1M16', 'N2D12', 'N2D', 'N2M12', 'N2M'].map((name) => `SP-${name}`),
    ],
    targetClass: '16F-1.3E',
  },
  declarations,
  // 4.3: tension laminations fill the outer 5 % of the depth.
  leastOuterZone: (design, laminations, face, grade) =>
    grade.d3737?.tensionLamination && declaredFaces(design).includes(face)
      ? outerLaminations(laminations, 5)
      : 0,
};
