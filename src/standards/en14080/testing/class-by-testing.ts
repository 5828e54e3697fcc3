import type { BeamResults, Study } from '../../../core/contracts/evaluator';
import { amount, listOf } from '../../../core/format';
import { provenanceOf } from '../../../core/grade-fields';
import { zoneName, type Band, type Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import {
  BENDING,
  densityLimit,
  lowerLimit,
  MODULUS,
  summarize,
} from '../../../core/test-data/limit';
import { fromDesign, info, notApplicable, step, warning } from '../../../core/working/build';
import { detailOf } from '../../../core/working/detail';
import type { MethodResult, Note, Step } from '../../../core/working/types';
import { coversThickness, THICKNESSES } from '../clauses/boards';
import { boardStrength } from '../clauses/boards';
import { calculateEn14080 } from '../clauses/calculate';
import { CLASS_PROPERTIES, classesOf, type ClassProperty } from '../clauses/classes';
import { isAsymmetricCombined, isHomogeneous } from '../clauses/composite';
import { homogeneousBending, minJoint, TENSION_FACTOR } from '../clauses/homogeneous';
import { PROPERTIES, propertyName } from '../clauses/properties';
import { depthFactor, thicknessFactor } from '../clauses/size';
import type { GlClass } from '../tables/classes';

const CLAUSE = 'ISO/TR 19623 4.4.3';

const nameOf = (key: ClassProperty): string => (key === 'E0gmean' ? 'modulus' : propertyName(key));

const hasWeakJoints = (band: Band): boolean =>
  (band.jointStrength ?? Infinity) < minJoint(boardStrength(band.grade));

/** What small or thin-laminated beams gain is taken off again. Deep beams get nothing back. */
function atReferenceSize(layup: Layup, tested: Step<number>): Step<number> {
  const thickness = layup.design.laminationThickness;
  return step({
    id: 'fmgk',
    label: 'Bending strength at the reference size',
    symbol: 'f_{m,g,k}',
    value: tested.value / (depthFactor(layup.depth) * thicknessFactor(thickness)),
    quantity: 'stress',
    clause: 'ISO/TR 19623 Formulas 1 and 2',
    formula: 'f / (min(max(600 / h, 1)^0.1, 1.1) * min(max(40 / t, 1)^0.1, 1.05))',
    units: 'SI',
    inputs: {
      f: tested,
      h: fromDesign('h', layup.depth, 'length'),
      t: fromDesign('t', thickness, 'length'),
    },
  });
}

/** The axial strengths are those tested, or else those of the zone with the weakest boards (4.4.3.1). */
function axialStrength(
  study: Study,
  layup: Layup,
  key: 'ft0gk' | 'fc0gk',
): Step<number> | undefined {
  const head = { id: key, ...PROPERTIES[key], clause: `${CLAUSE}.1` };
  const tested = study.settings[key];
  if (typeof tested === 'number') return step({ ...head, value: tested, note: 'As entered.' });
  const unknown = (band: Band): boolean =>
    boardStrength(band.grade) === 0 || band.jointStrength === undefined || hasWeakJoints(band);
  if (layup.bands.some(unknown)) return undefined;
  const bending = (band: Band): number =>
    homogeneousBending(boardStrength(band.grade), band.jointStrength ?? null);
  const [weakest] = layup.bands.toSorted(
    (a, b) => boardStrength(a.grade) - boardStrength(b.grade) || bending(a) - bending(b),
  );
  return (
    weakest &&
    step({
      ...head,
      label: `${head.label} of the weakest zone`,
      value: bending(weakest) * (key === 'ft0gk' ? TENSION_FACTOR : 1),
      estimated: [
        provenanceOf(weakest.grade, 'tension.characteristic'),
        ...(weakest.jointFromZone ? [] : [provenanceOf(weakest.grade, 'fingerJointStrength')]),
      ].some(({ origin }) => origin === 'estimated'),
      note: `Not tested, so that of ${zoneName(weakest)} (${weakest.grade.id}), which has the weakest boards, by Table 6.`,
    })
  );
}

/** 4.1.2: the layup and beam tests are two routes to a class. This says how they stand to each other. */
function againstLayup(
  layup: Layup,
  tested: GlClass | undefined,
  missedByBeams: (glClass: GlClass) => ClassProperty[],
): Maybe<Note> {
  const calculation = calculateEn14080(layup);
  if (calculation.status !== 'ok' || !calculation.glClass) return undefined;
  const { glClass, route } = calculation;
  if (glClass.fmgk <= (tested?.fmgk ?? 0)) return undefined;
  const missed = missedByBeams(glClass).map(nameOf);
  const earned = `The layup earns ${glClass.name} ${route === 'A' ? 'as a standard layup' : 'by calculation'}`;
  return missed.length > 0
    ? warning(
        'class-partly-met',
        `${earned}, but the tested beams miss that class in ${listOf(missed)}.`,
      )
    : info(
        `${earned}, and the beam results do not speak against it. The lower class here does not replace it: either route may be declared (ISO/TR 19623 4.1.2).`,
      );
}

/** Test values meet a class as they are: none is rounded up. */
export function classByTesting(results: BeamResults, study: Study): MethodResult {
  const { layup, moduli } = results;
  if (layup.reinforced) return notApplicable('EN 14080 does not cover reinforced glulam.');
  if (layup.loading !== 'third-point') {
    return notApplicable(
      'A class rests on tests under third-point load, and the open design has another loading.',
    );
  }
  if (!coversThickness(layup)) return notApplicable(`EN 14080 covers ${THICKNESSES}.`);
  const homogeneous = isHomogeneous(layup.bands);
  const bending = lowerLimit(results.strengths, BENDING, {
    basis: 'lognormal',
    clause: 'EN 14358',
    floored: true,
  });
  const E = moduli && summarize(moduli, MODULUS);
  const density = results.densities && densityLimit(results.densities);
  const fmgk = atReferenceSize(layup, bending.limit);
  const axial = homogeneous
    ? {}
    : { ft0gk: axialStrength(study, layup, 'ft0gk'), fc0gk: axialStrength(study, layup, 'fc0gk') };
  const found: Partial<Record<ClassProperty, Step<number>>> = {
    fmgk,
    E0gmean: E?.mean,
    densityK: density?.limit,
    ...axial,
  };

  const untested = CLASS_PROPERTIES.filter((key) => key in found && !found[key]);
  const misses = (glClass: GlClass): ClassProperty[] =>
    CLASS_PROPERTIES.filter((key) => (found[key]?.value ?? Infinity) < glClass[key]);
  const classes = classesOf(homogeneous);
  const reached = classes.findLastIndex((glClass) => misses(glClass).length === 0);
  const [glClass, next] = [classes[reached], classes[reached + 1]];
  const weak = layup.bands.filter(hasWeakJoints);
  const provisional = untested.length > 0 || weak.length > 0;
  const name = glClass
    ? `${provisional ? 'At most ' : ''}${glClass.name}${isAsymmetricCombined(layup.bands) ? 'a' : ''}`
    : 'No class';
  const verdict = step({
    id: 'class',
    label: 'Class by testing',
    value: name,
    quantity: 'count',
    clause: CLAUSE,
    note: 'The highest class whose values are all met, without rounding.',
    estimated: Object.values(found).some((one) => one?.estimated),
  });
  const needs = next
    ? misses(next).map(
        (key) =>
          `a ${nameOf(key)} of ${amount(next[key], key === 'densityK' ? 'density' : 'stress')}`,
      )
    : [];
  const missedByBeams = (one: GlClass): ClassProperty[] =>
    misses(one).filter((key) => !(key in axial));
  const byBeams = classes.findLast((one) => missedByBeams(one).length === 0);
  const heldByCore =
    byBeams !== glClass && next && misses(next).some((key) => study.settings[key] === undefined);
  const span = layup.span / layup.depth;

  return {
    status: 'ok',
    detail: detailOf({
      headline: verdict,
      summary: CLASS_PROPERTIES.map((key) => found[key]),
      governs: next ? `${next.name} needs ${listOf(needs)}.` : 'This is the highest class.',
      advice: heldByCore
        ? `The beam results alone would reach ${byBeams?.name}, but this route takes untested tension and compression strengths from the weakest zone. Enter tested ones above to claim more.`
        : undefined,
      groups: [
        { title: 'Bending strength', steps: [...bending.steps, fmgk] },
        { title: 'Modulus of elasticity', steps: E?.steps ?? [] },
        { title: 'Density', steps: density?.steps ?? [] },
        { title: 'Class', steps: [...Object.values(axial), verdict] },
      ],
      notes: [
        againstLayup(layup, glClass, missedByBeams),
        untested.length > 0 &&
          warning('untested-property', `A class also needs the ${listOf(untested.map(nameOf))}.`),
        weak.length > 0 &&
          warning(
            'weak-joints',
            `The joints of ${listOf(weak.map(zoneName))} are below 1.4 times the boards’ tension strength, which 4.4.2 asks.`,
          ),
        span < 15 &&
          warning(
            'short-test-span',
            `The span is ${span.toFixed(1)} times the depth. The standard test has 18, and shorter beams test stronger.`,
          ),
      ],
    }),
  };
}
