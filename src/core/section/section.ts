import type { Band, Layup } from '../layup';
import { fromDesign, step, type Terms } from '../working/build';
import type { Step } from '../working/types';
import { depthInput, edgeInput, modulusInput, termsOver, zoneAndGrade, zoneNumber } from './terms';

/** The elastic transformed section. Heights in mm, EA in N, EI in N mm². */
export interface Section {
  readonly depth: number;
  /** Its height above the bottom of the beam. */
  readonly neutralAxis: number;
  readonly EA: number;
  readonly EI: number;
}

export interface Layer {
  readonly bottom: number;
  readonly top: number;
  readonly E: number;
}

/** The transformed section of layers from the bottom up (ISO/TR 19623 Formulas 5 to 9). */
export function sectionOfLayers(width: number, layers: readonly Layer[]): Section {
  let EA = 0;
  let EQ = 0;
  for (const { bottom, top, E } of layers) {
    EA += E * width * (top - bottom);
    EQ += (E * width * (top * top - bottom * bottom)) / 2;
  }
  const neutralAxis = EQ / EA;
  let EI = 0;
  for (const { bottom, top, E } of layers) {
    EI += (E * width * ((top - neutralAxis) ** 3 - (bottom - neutralAxis) ** 3)) / 3;
  }
  return { depth: layers.at(-1)?.top ?? 0, neutralAxis, EA, EI };
}

export function sectionOf(layup: Layup): Section {
  const layers = layup.bands.map(({ bottom, top, grade }) => ({ bottom, top, E: grade.E }));
  return sectionOfLayers(layup.width, layers);
}

/** The second moment of area of the plain rectangle (ISO/TR 19623 Formula 10). */
export function grossInertia(width: number, depth: number): number {
  return (width * depth ** 3) / 12;
}

export function grossSectionModulus(width: number, depth: number): number {
  return (width * depth ** 2) / 6;
}

/** The modulus that gives the gross section the same bending stiffness. */
export function apparentModulus(width: number, section: Section): number {
  return section.EI / grossInertia(width, section.depth);
}

/** The area-weighted mean modulus. */
export function meanModulus(width: number, section: Section): number {
  return section.EA / (width * section.depth);
}

/** The working of the transformed section, for the methods that rest on it. */
export interface SectionSteps {
  readonly neutralAxis: Step<number>;
  readonly apparentE: Step<number>;
  readonly meanE: Step<number>;
  readonly all: readonly Step[];
}

/** Writes out the sums of `sectionOfLayers`, which the simulations call for every beam. */
export function sectionSteps(layup: Layup, clause: string): SectionSteps {
  const { bands, width } = layup;
  const section = sectionOf(layup);
  const h = depthInput(layup);
  const layerOf = (band: Band): Terms => ({
    E: modulusInput(band),
    h: fromDesign(`h_{${zoneNumber(band)}}`, band.top - band.bottom, 'length'),
  });

  const stiffness = termsOver(bands, 'E# * h#', ' + ', layerOf);
  const meanE = step({
    id: 'section.meanE',
    label: 'Mean modulus over the area',
    symbol: 'E_{avg}',
    value: meanModulus(width, section),
    quantity: 'modulus',
    clause,
    formula: `(${stiffness.formula}) / h`,
    inputs: { ...stiffness.inputs, h },
  });

  const moment = termsOver(bands, 'E# * h# * z#', ' + ', (band) => ({
    ...layerOf(band),
    z: fromDesign(`z_{mid,${zoneNumber(band)}}`, (band.bottom + band.top) / 2, 'length'),
  }));
  const neutralAxis = step({
    id: 'section.neutralAxis',
    label: 'Neutral axis above the bottom',
    symbol: 'z_{0}',
    value: section.neutralAxis,
    quantity: 'length',
    clause,
    formula: `(${moment.formula}) / (EA * h)`,
    inputs: { ...moment.inputs, EA: meanE, h },
  });

  const shares = bands.map((band, index) => ({
    band,
    share: step({
      id: `section.share.${index}`,
      label: `Second moment of area over the gross, ${zoneAndGrade(band)}`,
      symbol: `a_{${zoneNumber(band)}}`,
      quantity: 'ratio',
      clause,
      formula: '4 * ((top - z) ^ 3 - (bottom - z) ^ 3) / h ^ 3',
      inputs: { top: edgeInput(band, 'top'), bottom: edgeInput(band, 'bottom'), z: neutralAxis, h },
    }),
  }));
  const apparentE = step({
    id: 'section.apparentE',
    label: 'Apparent modulus in bending',
    symbol: 'E_{app}',
    value: apparentModulus(width, section),
    quantity: 'modulus',
    clause,
    ...termsOver(shares, 'a# * E#', ' + ', ({ band, share }) => ({
      a: share,
      E: modulusInput(band),
    })),
    note: 'The modulus that gives the plain rectangle the bending stiffness of the layup.',
  });
  const all = [meanE, neutralAxis, ...shares.map(({ share }) => share), apparentE];
  return { neutralAxis, apparentE, meanE, all };
}
