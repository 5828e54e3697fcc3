import { formatPercent } from '../../../core/format';
import { gradeNames } from '../../../core/grade';
import { gradesIn, type Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { sumOf } from '../../../core/numbers';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import type { Bending, Direction, ZoneCheck } from './bending';
import { jointAdvice, jointCause, jointNotes, jointsGovern } from './joint-needs';
import { gradeZoneName } from './knots';
import { gradingMisses } from './tension-laminations';

const bySlope = ({ factor, slopeFactor }: ZoneCheck): boolean => factor === slopeFactor;

function limitOf(check: ZoneCheck): string {
  if (bySlope(check)) return 'its slope of grain';
  return check.zone.knotFactor > check.zone.minRatio ? 'knots' : 'its minimum strength ratio';
}

/** The share of F_bx that is lost for want of tension laminations. */
const lossOf = ({ F, graded }: Direction): number => 1 - F / graded;

export function whatGoverns(bent: Direction): string {
  if (bent.joints && bent.usable < bent.F) {
    const cause = `F_{bx} is set by ${jointCause(bent.joints)}.`;
    return jointsGovern(bent) ? cause : `${cause} In the lumber, ${weakestLumber(bent)}`;
  }
  return weakestLumber(bent);
}

function weakestLumber(bent: Direction): string {
  const { zone, side } = bent.governing;
  const where = `${zone.band.grade.id} in ${gradeZoneName(zone)} governs in ${side}, limited by ${limitOf(bent.governing)}.`;
  if (lossOf(bent) < 0.005) return where;
  return `${where} Without tension laminations on the bottom, F_{bx} is cut by ${formatPercent(lossOf(bent))}.`;
}

export function whatWouldRaise(layup: Layup, bent: Direction): string {
  if (jointsGovern(bent)) return jointAdvice(layup, bent);
  if (lossOf(bent) >= 0.005 && layup.laminations >= 4) {
    const outer = layup.bands[0]?.grade;
    return outer?.d3737?.tensionLamination
      ? `${outer.id} is a tension-lamination grade: declare it to lift that cut.`
      : 'A tension-lamination grade (302-24) on the bottom face lifts that cut.';
  }
  const { zone } = bent.governing;
  const atFace = zone.band === layup.bands.at(zone.half === 'bottom' ? 0 : -1);
  const both = bent.usable < bent.F ? 'enter higher tested strengths, and ' : '';
  const change = `To raise it, ${both}use a stronger grade in ${gradeZoneName(zone)}`;
  if (!atFace) return `${change}, or deepen the zone outside it.`;
  if (bySlope(bent.governing)) return `${change}, or one with straighter grain.`;
  if (!zone.knots) return `${change}, or add knot data.`;
  const hasInside = zone.N > sumOf(zone.bands, (band) => band.laminations) + 1e-6;
  return `${change}, or ${hasInside ? 'smaller knots in the zones inside it' : 'one with smaller knots'}.`;
}

function declarationWarnings(layup: Layup, bending: Bending): string[] {
  const declared = [bending.positive, bending.negative].filter((bent) => bent.declared);
  if (declared.length > 0 && layup.laminations < 4) {
    return [
      'Tension laminations are declared, but the standard has no rules for them in fewer than four laminations (4.3).',
    ];
  }
  return declared.flatMap((bent) => {
    const misses = gradingMisses(layup, bending, bent);
    if (misses.length === 0) return [];
    return `Tension laminations are declared on the ${bent.face} face, but ${misses.join('; ')}. The value holds only if the boards there are graded as tension laminations (4.3).`;
  });
}

function knotNote({ positive }: Bending): Maybe<Note> {
  const lacking = gradesIn(positive.checks.map(({ zone }) => zone.band)).filter(
    ({ d3737 }) => d3737?.knotMean === undefined || d3737.knotSpread === undefined,
  );
  const text = `There is no knot data for ${gradeNames(lacking)}. Those zones, and all outside them, take their minimum strength ratio, which is on the safe side.`;
  return lacking.length > 0 && info(text);
}

function slopeNote({ bands }: Layup): Maybe<Note> {
  const rated = gradesIn(bands).filter(({ d3737 }) => d3737?.slopeOfGrain === undefined);
  const text = `No slope of grain is given for ${gradeNames(rated)}, which is right for E-rated lumber only (7.1.2).`;
  return rated.length > 0 && info(text);
}

export function bendingNotes(layup: Layup, bending: Bending): Maybe<Note>[] {
  return [
    ...[bending.positive, bending.negative].flatMap((bent) => jointNotes(layup, bent)),
    ...declarationWarnings(layup, bending).map((text) =>
      warning('tension-laminations-missed', text),
    ),
    knotNote(bending),
    slopeNote(layup),
  ];
}
