import type { Zone } from '../../../core/design';
import { amount } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import { eachLamination, resolveLayup, type Band, type Layup } from '../../../core/layup';
import { PSI } from '../../../core/units';
import { jointsNamed, meetsJoint, zonesNamed } from '../../../core/zones/joint-demands';
import { weakerOuterZones } from '../../../core/zones/outer-zones';
import { T_CLASSES, type TClass } from '../tables/boards';
import { boardRuns, boardStrength } from './boards';
import { calculateEn14080, type En14080Calculation } from './calculate';
import { classesOf } from './classes';
import { maxJoint, minJoint } from './homogeneous';
import { neededJoint } from './joints';
import { nextClass } from './routes';
import { matchingRows } from './standard-layup';
import type { ZoneSteps } from './zones';

// Each piece of advice is a change that has been tried on the calculation and raises the class.
// None leaves weaker boards outside stronger ones.

type Part = Pick<Band, 'grade' | 'laminations' | 'jointStrength'>;

function layupWith({ design }: Layup, parts: readonly Part[]): Layup {
  const zones = parts.map(({ grade, laminations, jointStrength }): Zone => ({
    grade: grade.id,
    laminations,
    fingerJointStrength: jointStrength,
  }));
  return resolveLayup({ ...design, zones, grades: parts.map(({ grade }) => grade) });
}

/** The class of a trial layup, if it is above `bending`, also with its joints entered in whole psi. */
function classAbove(bending: number, layup: Layup, parts: readonly Part[]): string | undefined {
  const classOf = (trial: readonly Part[]): string | undefined => {
    const changed = layupWith(layup, trial);
    if (weakerOuterZones(changed.bands, boardStrength).length > 0) return undefined;
    const result = calculateEn14080(changed);
    if (result.status !== 'ok' || (result.finishedClass?.fmgk ?? 0) <= bending) return undefined;
    return result.className ?? undefined;
  };
  const inWholePsi = ({ jointStrength, ...part }: Part): Part => ({
    ...part,
    jointStrength: jointStrength && PSI * Math.round(jointStrength / PSI),
  });
  const name = classOf(parts);
  return name && classOf(parts.map(inWholePsi)) && name;
}

/** Sets of joints, one for each band, that might lift the layup's class: route A, then B. */
function jointTrials(
  layup: Layup,
  calculation: En14080Calculation,
  worked: readonly ZoneSteps[],
): number[][] {
  const glued = calculation.glClass?.fmgk ?? 0;
  const above = classesOf(calculation.homogeneous).filter(({ fmgk }) => fmgk > glued);
  const byTable = matchingRows(layup)
    .filter(({ row }) => above.some(({ name }) => name === row.name))
    .map(({ zones }) => zones.flatMap(({ required, bands }) => bands.map(() => required.joint)));
  const byFormula = above
    .slice(0, 1)
    .map((glClass) =>
      worked.map(
        (zone) => neededJoint(calculation, worked, zone, { glClass, route: 'B' }).bending.value,
      ),
    );
  const withMargin = byFormula.map((joints) => joints.map((joint) => joint + PSI));
  return [...byTable, ...byFormula, ...withMargin];
}

function strongerJoints(
  layup: Layup,
  bending: number,
  trials: readonly number[][],
): string | undefined {
  const { bands } = layup;
  for (const needed of trials) {
    const neededBy = (band: Band): number => needed[bands.indexOf(band)] ?? 0;
    const jointOf = (band: Band): number => Math.ceil(neededBy(band));
    const weak = bands.filter(
      (band) => !meetsJoint(band.jointStrength ?? Infinity, neededBy(band)),
    );
    const parts = bands.map((band) =>
      weak.includes(band) ? { ...band, jointStrength: jointOf(band) } : band,
    );
    const name = classAbove(bending, layup, parts);
    if (name) return `Finger joints of ${jointsNamed(weak, jointOf)} would give ${name}.`;
  }
  return undefined;
}

function deeperOuterZones(layup: Layup, bending: number): string | undefined {
  const { bands, laminations: count } = layup;
  const [bottom, top] = [bands[0], bands.at(-1)];
  if (!bottom || !top || bands.length < 2) return undefined;
  const both = bands.length > 2;
  const laminations = eachLamination(bands);
  const room = both ? (count - bottom.laminations - top.laminations) / 2 : top.laminations;
  for (let more = 1; more < room; more++) {
    const parts = laminations.map((band, index) => {
      if (index < bottom.laminations + more) return { ...bottom, laminations: 1 };
      const inTop = both && index >= count - top.laminations - more;
      return { ...(inTop ? top : band), laminations: 1 };
    });
    const name = classAbove(bending, layup, parts);
    const added = more === 1 ? 'One more lamination' : `${more} more laminations`;
    if (name)
      return `${added} in ${both ? 'each outer' : 'the bottom'} zone, at the same depth, would give ${name}.`;
  }
  return undefined;
}

function boardsOf({ name, tension, E, densityK }: TClass): Grade {
  // The id cannot clash with a grade of the design, which may be an edited namesake.
  return { id: `\0${name}`, E, densityK, tension: { characteristic: tension } };
}

/** The weakest T-class that lifts the layup in place of these zones, and the joint it needs. */
function betterBoards(
  layup: Layup,
  bending: number,
  replaced: readonly Band[],
): string | undefined {
  const now = Math.max(...replaced.map(({ grade }) => boardStrength(grade)));
  for (const tClass of T_CLASSES.filter(({ tension }) => tension >= now)) {
    const grade = boardsOf(tClass);
    const withJoint = (jointStrength: number): Part[] =>
      layup.bands.map((band) =>
        replaced.includes(band) ? { ...band, grade, jointStrength } : band,
      );
    const strongest = Math.ceil(maxJoint(tClass.tension));
    if (!classAbove(bending, layup, withJoint(strongest))) continue;
    for (let joint = Math.ceil(minJoint(tClass.tension)); joint <= strongest; joint++) {
      const name = classAbove(bending, layup, withJoint(joint));
      const where =
        replaced.length === layup.bands.length ? 'throughout' : `in ${zonesNamed(replaced)}`;
      if (name)
        return `${tClass.name} with joints of ${amount(joint, 'stress')} ${where} would give ${name}.`;
    }
  }
  return undefined;
}

/** Beyond this, a sentence that names each zone is no help. */
const MOST_ZONES = 9;

/** The first kind of change that earns a higher class: joints, then zone depths, then boards. */
export function adviceFor(
  layup: Layup,
  calculation: En14080Calculation,
  zones: readonly ZoneSteps[],
): string | undefined {
  const next = nextClass(calculation);
  if (!next || calculation.glued.densityK === null || layup.bands.length > MOST_ZONES)
    return undefined;
  const bending = calculation.finishedClass?.fmgk ?? 0;
  const inner = boardRuns(layup.bands).slice(1, -1).flat();
  const outer = layup.bands.filter((band) => !inner.includes(band));
  return (
    strongerJoints(layup, bending, jointTrials(layup, calculation, zones)) ??
    deeperOuterZones(layup, bending) ??
    betterBoards(layup, bending, outer) ??
    (inner.length > 0
      ? (betterBoards(layup, bending, inner) ?? betterBoards(layup, bending, layup.bands))
      : undefined)
  );
}
