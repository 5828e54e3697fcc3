// The ends of reinforcement that stops short of the supports (4.8). The standard asks a model to
// account for them and gives no formula; docs/methods/d7199.md says where these come from.
import { validValue } from '../../../core/field';
import { amount } from '../../../core/format';
import { gradeNames, isReinforcement } from '../../../core/grade';
import { gradesIn, type Band, type Layup } from '../../../core/layup';
import { compact, distinct, runsOf } from '../../../core/lists';
import { sumOf } from '../../../core/numbers';
import { sectionOfLayers, type Section } from '../../../core/section/section';
import { fromDesign, given, step } from '../../../core/working/build';
import { formula, type DefinedFormula } from '../../../core/working/formula';
import type { Input, Step, StepGroup } from '../../../core/working/types';
import { PLATE_END_FIELDS } from '../inputs';
import { lamstockOf } from '../lamstock';
import { meanOf } from '../variables';

const THIRD_POINT_SHARE = 'min(1, 1.5 * (1 - l / L))';

/** A uniform load bends a plate's end more than the model's own does, so there it counts too. */
export const momentShare = ({ loading }: Layup): DefinedFormula<'l' | 'L'> =>
  formula<'l' | 'L'>({
    label: 'Moment at the end, as a share of that at midspan',
    symbol: 'r',
    quantity: 'share',
    clause: '4.8.1',
    text: loading === 'uniform' ? `max(${THIRD_POINT_SHARE}, 1 - (l / L)^2)` : THIRD_POINT_SHARE,
    note: `Under ${loading === 'uniform' ? 'third-point or uniform load, whichever gives more' : 'third-point load'}.`,
  });

/** Under third-point load, the deflection at midspan is this times M L² / EI. */
export const THIRD_POINT_DEFLECTION = 23 / 216;

/** The share of the deflection at midspan that comes from beyond this length, at third-point load. */
function deflectionBeyond(length: number, span: number): number {
  const end = (1 - length / span) / 2;
  return (end <= 1 / 3 ? end ** 3 : end ** 2 / 2 - 1 / 54) / THIRD_POINT_DEFLECTION;
}

const isTimber = (band: Band): boolean => !isReinforcement(band.grade);
const depthOf = (band: Band): number => band.top - band.bottom;
const modulusOf = (band: Band): number =>
  isTimber(band) ? meanOf(lamstockOf(band).E) : band.grade.E;

/** The timber that fills a plate's place beyond its end: the nearest above, or else below. */
function fillerOf(bands: readonly Band[], plate: Band): Band {
  return (
    bands.find((band) => isTimber(band) && band.bottom > plate.bottom) ??
    bands.findLast(isTimber) ??
    plate
  );
}

/** The layup without the plates that have ended. Each gap goes to the lamination that fills it. */
function withoutPlates(layup: Layup, ended: (band: Band) => boolean): Layup {
  const layers = layup.bands.flatMap((band) =>
    Array.from({ length: band.laminations }, (_, index): Band => {
      const bottom = band.bottom + index * band.thickness;
      return { ...band, laminations: 1, bottom, top: bottom + band.thickness };
    }),
  );
  const gaps = layers.filter(ended).map((plate) => ({ plate, filler: fillerOf(layers, plate) }));
  let top = 0;
  const bands = layers
    .filter((layer) => !ended(layer))
    .map((layer) => {
      const filled = sumOf(gaps, ({ plate, filler }) => (filler === layer ? plate.thickness : 0));
      const thickness = layer.thickness + filled;
      return { ...layer, thickness, bottom: top, top: (top += thickness) };
    });
  return { ...layup, bands };
}

const meanSection = (width: number, bands: readonly Band[]): Section =>
  sectionOfLayers(
    width,
    bands.map((band) => ({ bottom: band.bottom, top: band.top, E: modulusOf(band) })),
  );

/** Plates that lie on one another and end together act as one. */
function stacksOf(bands: readonly Band[], length: number): [Band, ...Band[]][] {
  return runsOf(bands, (one, other) => one.length === other.length).filter(
    ([first]) => first.length === length,
  );
}

const SHEAR_LAG = 'Hedgepeth, NASA TN D-882';
/** Beside one cut layer of a sheet the stress is 4/3 of its own, and beside two it is 8/5. */
const NEIGHBORS_SHARE = {
  inside: given('c', 1 / 3, 'ratio', 'estimated', `${SHEAR_LAG}: one cut layer`),
  atFace: given('c', 3 / 5, 'ratio', 'estimated', `${SHEAR_LAG}: a cut face, taken as two layers`),
} as const;

const ESTIMATED_ENERGY = given(
  'G_{c}',
  0.7,
  'fractureEnergy',
  'estimated',
  'A guess for softwood, with no test behind it',
);
/** The scatter of the bond's fracture energy from beam to beam, which is a guess too. */
export const BOND_COV = 0.2;

/** The stress concentration and the bond at the end of one stack of plates. */
function stackSteps(layup: Layup, inner: Layup, beyond: Layup, stack: readonly Band[], id: string) {
  const { width, depth, design } = layup;
  const thickness = sumOf(stack, depthOf);
  const axialStiffness = sumOf(stack, (band) => band.grade.E * depthOf(band));
  const middle = sumOf(stack, (band) => depthOf(band) * (band.bottom + band.top)) / (2 * thickness);
  const atFace = stack.some((band) => band === inner.bands[0] || band === inner.bands.at(-1));
  const section = meanSection(width, inner.bands);
  const lever = Math.abs(middle - section.neutralAxis);
  const stiffness = (symbol: string, bands: readonly Band[], source: string): Input =>
    given(symbol, meanSection(width, bands).EI, 'bendingStiffness', 'calculated', source);
  const EI1 = stiffness('EI_{1}', inner.bands, 'The section with the plate, at mean moduli');
  const filler = fillerOf(inner.bands, stack[0] as Band);
  const name = gradeNames(gradesIn(stack));

  const tested = validValue(design, PLATE_END_FIELDS.factor);
  const heading = {
    id: `${id}.factor`,
    label: `Stress concentration at the end of the ${name}`,
    symbol: 'K',
    quantity: 'ratio',
    clause: '4.8.1',
  } as const;
  const factor =
    tested === undefined
      ? step({
          ...heading,
          formula: '1 + c * Er * tr / (E * t) * (2 * z / d) * (EI0 / EI1)',
          inputs: {
            c: atFace ? NEIGHBORS_SHARE.atFace : NEIGHBORS_SHARE.inside,
            Er: fromDesign('E_{r}', axialStiffness / thickness, 'modulus'),
            tr: fromDesign('t_{r}', thickness, 'length'),
            E: given('E', modulusOf(filler), 'modulus', 'calculated', `${filler.grade.id}, mean`),
            t: fromDesign('t', design.laminationThickness, 'length'),
            z: given('z', lever, 'length', 'calculated', 'From the plate to the neutral axis'),
            d: fromDesign('d', depth, 'length'),
            EI0: stiffness('EI_{0}', beyond.bands, 'The section beyond the end, at mean moduli'),
            EI1,
          },
          note: 'The lamination next to the plate takes the share c of the plate’s force, on top of its own. The strength of the section beyond the end is divided by K. No beam test has confirmed this.',
        })
      : step({ ...heading, value: tested, inputs: { K: fromDesign('K', tested, 'ratio') } });

  const energy = validValue(design, PLATE_END_FIELDS.fractureEnergy);
  const others = inner.bands.filter((band) => !stack.includes(band));
  const EI2 = stiffness('EI_{2}', others, 'The section with the plate loose, at mean moduli');
  const bond = step({
    id: `${id}.bond`,
    label: `Moment at the end that cracks the ${name} off, mean`,
    symbol: 'M_{bond}',
    quantity: 'moment',
    clause: '4.8.1',
    formula: 'sqrt(2 * n * b * G / (1 / EI2 - 1 / EI1))',
    inputs: {
      n: given('n', atFace ? 1 : 2, 'count', 'calculated', 'The plate’s glue lines'),
      b: fromDesign('b', width, 'length'),
      G: energy === undefined ? ESTIMATED_ENERGY : fromDesign('G_{c}', energy, 'fractureEnergy'),
      // A foil on the neutral axis adds less to EI than rounding takes away.
      EI2: { ...EI2, value: Math.min(EI2.value, (1 - 1e-12) * EI1.value) },
      EI1,
    },
    note: `A crack runs along the glue line once it frees more elastic energy than it takes to grow, in shear and peeling together. G_{c} is lognormal, with a COV of ${100 * BOND_COV} %.`,
  });
  return { factor, bond };
}

/** The two places, one on each side of midspan, where the plates of one length end. */
export interface PlateEnd {
  readonly length: number;
  /** The layup just beyond the end. */
  readonly beyond: Layup;
  /** The moment there over the moment at midspan. */
  readonly share: number;
  readonly factor: number;
  /** The moment there, in N mm, at which a bond of mean fracture energy fails. */
  readonly bondMoment: number;
  /** The share of the deflection that comes from between this end and the next, or the support. */
  readonly deflectionShare: number;
  readonly working: StepGroup;
}

/** From the shortest plates to the longest. None where all run the full span. */
export function plateEndsOf(layup: Layup): PlateEnd[] {
  const { span } = layup;
  const lengths = distinct(compact(layup.bands.map(({ length }) => length))).sort((a, b) => a - b);
  return lengths.map((length, index) => {
    const id = `end${index}`;
    const inner = withoutPlates(layup, (band) => (band.length ?? span) < length);
    const beyond = withoutPlates(layup, (band) => (band.length ?? span) <= length);
    const share = momentShare(layup).step(
      { l: fromDesign('L_{r}', length, 'span'), L: fromDesign('L', span, 'span') },
      { id: `${id}.share` },
    );
    const stacks = stacksOf(inner.bands, length).map((stack, at) =>
      stackSteps(layup, inner, beyond, stack, `${id}.${at}`),
    );
    const steps: Step[] = [share, ...stacks.flatMap(({ factor, bond }) => [factor, bond])];
    return {
      length,
      beyond,
      share: share.value,
      factor: Math.max(...stacks.map(({ factor }) => factor.value)),
      bondMoment: Math.min(...stacks.map(({ bond }) => bond.value)),
      deflectionShare:
        deflectionBeyond(length, span) - deflectionBeyond(lengths[index + 1] ?? span, span),
      working: { title: `The ends of reinforcement ${amount(length, 'length')} long`, steps },
    };
  });
}
