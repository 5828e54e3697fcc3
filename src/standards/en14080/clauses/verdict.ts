import { amount, listOf } from '../../../core/format';
import type { Band, Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { leastBy } from '../../../core/numbers';
import { zoneAndGrade } from '../../../core/section/terms';
import { unitOf } from '../../../core/units';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { zonesNamed } from '../../../core/zones/joint-demands';
import { weakerOuterZoneNotes } from '../../../core/zones/outer-zones';
import type { GlClass } from '../tables/classes';
import { BOARD_RANGE, boardBasis, boardStrength, THICKNESS_RANGE } from './boards';
import type { En14080Calculation } from './calculate';
import { CLASS_PROPERTIES, highestClass, shortfalls } from './classes';
import { isAsymmetricCombined, waiverNotes } from './composite';
import { maxJoint } from './homogeneous';
import { PROPERTIES, propertyName } from './properties';
import { resawnFault, resawnNotes } from './resawn-notes';
import { nextClass } from './routes';

const zonesOf = (bands: readonly Band[]): string => listOf(bands.map(zoneAndGrade));

/** A manufacturer's own class is bound by the rules on outer zones and resawing, like any other. */
export function mayDeclareOwnClass(
  layup: Layup,
  { thinOuterZones, resawing }: En14080Calculation,
): boolean {
  return thinOuterZones.length === 0 && !(resawing && resawnFault(layup, resawing));
}

/** Why a rule, rather than a value, leaves the layup without a class. */
function ruleBroken(layup: Layup, calculation: En14080Calculation): string | undefined {
  const { glClass, className, thinOuterZones, glued, resawing } = calculation;
  const fault = resawing && resawnFault(layup, resawing);
  if (fault) return fault;
  if (glClass)
    return className
      ? undefined
      : `The beam is ${glClass.name} as glued, and resawing takes it below the lowest class.`;
  if (thinOuterZones.length > 0) {
    return `An outer zone needs two laminations in a beam of more than ten, and ${zonesOf(thinOuterZones)} ${thinOuterZones.length > 1 ? 'have' : 'has'} one.`;
  }
  return glued.densityK === null
    ? 'A class needs the characteristic density of the boards.'
    : undefined;
}

/** What limits the class, in one sentence. */
export function governsSentence(layup: Layup, calculation: En14080Calculation): string {
  const broken = ruleBroken(layup, calculation);
  if (broken) return broken;
  const { bending, zones, glued, glClass, resawing } = calculation;
  const several = zones.length > 1;
  const inBending = `; in bending, ${zoneAndGrade(bending.governing.zone.band)} governs on the ${bending.governing.side} side`;
  const next = nextClass(calculation);
  if (!next) return `${glClass?.name} is the highest class${several ? inBending : ''}.`;
  const short = shortfalls(glued, next);
  const weakest = leastBy(zones, (zone) => zone.axialStrength);
  let where = '';
  if (several && short.includes('fmgk')) where = inBending;
  else if (several && short.some((key) => key === 'ft0gk' || key === 'fc0gk')) {
    where = `; along the grain, ${zoneAndGrade(weakest.band)} governs`;
  }
  // Route A can grant a class to a layup that the outer-zone rule bars from route B.
  if (short.length === 0)
    return `Route B would give ${next.name}, but needs two laminations in each outer zone.`;
  const target = `The ${glClass ? 'next' : 'lowest'} class${resawing ? ' as glued' : ''}, ${next.name},`;
  return `${target} needs more ${listOf(short.map(propertyName))}${where}.`;
}

/** Values that meet the class only once rounded, or not at all where route A grants it. */
function belowClassNote(
  { glued, route, resawing }: En14080Calculation,
  glClass: GlClass,
): Maybe<Note> {
  // A gap too small to show in the digits displayed would read as "28.0 for 28.0".
  const below = CLASS_PROPERTIES.filter((key) => {
    const { decimals } = unitOf(PROPERTIES[key].quantity, 'SI');
    return Number((glued[key] ?? Infinity).toFixed(decimals)) < glClass[key];
  });
  if (below.length === 0) return undefined;
  const values = below.map((key) => {
    const unit = key === 'densityK' ? 'density' : 'stress';
    return `${propertyName(key)} (${amount(glued[key] ?? NaN, unit)} for ${amount(glClass[key], unit)})`;
  });
  return route === 'A'
    ? info(
        `${resawing ? 'Before sawing, as' : 'As'} a standard layup it has ${glClass.name} by table, though the calculation is a little lower in ${listOf(values)}.`,
      )
    : warning(
        'met-by-rounding',
        `${resawing ? 'As glued, ' : ''}${glClass.name} is met only after rounding in ${listOf(values)}.`,
      );
}

function rangeNotes({ zones }: En14080Calculation): Note[] {
  const { min, max } = BOARD_RANGE;
  const boards = `boards of ${amount(min, 'stress')} to ${amount(max, 'stress')} in tension`;
  const outside = zones
    .filter(({ boardTension }) => boardTension < min || boardTension > max)
    .map(({ band }) => band);
  const range = info(
    `The method covers ${boards}, laminations ${amount(THICKNESS_RANGE.min, 'length')} to ${amount(THICKNESS_RANGE.max, 'length')} thick, and joints at least 1.4 times as strong as the boards.`,
  );
  if (outside.length === 0) return [range];
  const text = `EN 14080 lists ${boards}, so the strength of ${zonesNamed(outside)} is extrapolated.`;
  return [warning('outside-model', text), range];
}

function bendingTestNote({ bands }: Layup): Maybe<Note> {
  const estimated = bands.filter(({ grade }) => boardBasis(grade) === 'bending tests');
  const text = `The class rests on an estimate: the tension strength in ${zonesNamed(estimated)} comes from bending tests, and EN 14080 asks for tension tests.`;
  return estimated.length > 0 && warning('tension-from-bending', text);
}

/** Table 4 asks less than Table 5 of the same number, so a weaker core could raise the number. */
function combinedTableNote({ homogeneous, glued, glClass }: En14080Calculation): Maybe<Note> {
  const combined = homogeneous && glClass ? highestClass(glued, false) : undefined;
  const text = `As glued, its values also meet ${combined?.name}: a combined class asks less than the homogeneous one of the same number.`;
  return combined && combined.fmgk > (glClass?.fmgk ?? 0) && info(text);
}

function cappedJointNote({ bands }: Layup): Maybe<Note> {
  const capped = bands.filter(
    (band) => (band.jointStrength ?? 0) > maxJoint(boardStrength(band.grade)),
  );
  const text = `The joints of ${zonesOf(capped)} are stronger than the formula can credit with those boards.`;
  return capped.length > 0 && info(text);
}

const UNTRIED = 'No standard layup, and no test behind the formula, is built like this.';
const OWN_CLASS = "The calculated values may still be declared, as a manufacturer's own class.";
const MARK_TOP =
  'Mark the top: the layup is asymmetric, and its class and values hold with the bottom in tension.';

export function notesOn(layup: Layup, calculation: En14080Calculation): Maybe<Note>[] {
  const { glClass, finishedClass, zones, bending, resawing } = calculation;
  return [
    ...weakerOuterZoneNotes(layup.bands, boardStrength, UNTRIED),
    bendingTestNote(layup),
    ...(resawing ? resawnNotes(layup, resawing) : []),
    glClass && finishedClass && belowClassNote(calculation, glClass),
    !glClass && !ruleBroken(layup, calculation) && info(OWN_CLASS),
    isAsymmetricCombined(layup.bands) && warning('mark-top', MARK_TOP),
    ...waiverNotes(layup, zones, bending),
    cappedJointNote(layup),
    combinedTableNote(calculation),
    ...rangeNotes(calculation),
  ];
}
