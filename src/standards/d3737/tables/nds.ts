import { mapValues } from '../../../core/lists';
import { fromPsi, psi } from '../../../core/units';

/** In psi; moduli in 10⁶ psi. */
const TABLE_5A = [
  ['16F-1.3E', 1600, 925, 315, 195, 1.3, 800, 1.1, 675, 925],
  ['20F-1.5E', 2000, 1100, 425, 195, 1.5, 800, 1.2, 725, 925],
  ['24F-1.7E', 2400, 1450, 500, 210, 1.7, 1050, 1.3, 775, 1000],
  ['24F-1.8E', 2400, 1450, 650, 265, 1.8, 1450, 1.6, 1100, 1600],
  ['26F-1.9E', 2600, 1950, 650, 265, 1.9, 1600, 1.6, 1150, 1600],
  ['28F-2.1E SP', 2800, 2300, 805, 300, 2.1, 1600, 1.7, 1250, 1750],
  ['30F-2.1E SP', 3000, 2400, 805, 300, 2.1, 1750, 1.7, 1250, 1750],
] as const;

const inMegapascals = <Key extends string>(figures: Record<Key, number>): Record<Key, number> =>
  mapValues(figures, (figure) => fromPsi(psi(figure)));

/** From the lowest up. */
export const STRESS_CLASSES = TABLE_5A.map(
  ([name, Fbx, FbxNegative, FcPerp, Fvx, Ex, Fby, Ey, Ft, Fc]) => ({
    name,
    ...inMegapascals({ Fbx, FbxNegative, FcPerp, Fvx, Ex: Ex * 1e6, Fby, Ey: Ey * 1e6, Ft, Fc }),
    southernPineOnly: name.endsWith('SP'),
  }),
);

/** A stress class of the NDS Supplement, Table 5A, in MPa. */
export type StressClass = Readonly<(typeof STRESS_CLASSES)[number]>;

/** The combination behind a preset. Its figures stand here too, so that the full table can load later. */
export interface ApproximatedCombination {
  readonly name: string;
  /** Our approximation of its layup at 16 laminations, from the bottom up. */
  readonly zones: readonly (readonly [grade: string, laminations: number])[];
  /** The published values, by their field in the result. */
  readonly values: Readonly<Record<string, number>>;
}

const BOTTOM_AND_CORE = [
  ['DF-302-24', 1],
  ['DF-L1', 1],
  ['DF-L2', 2],
  ['DF-L3', 8],
  ['DF-L2', 2],
] as const;

export const V4: ApproximatedCombination = {
  name: '24F-V4',
  zones: [...BOTTOM_AND_CORE, ['DF-L2D', 2]],
  values: inMegapascals({
    Fbx: 2400,
    FbxNegative: 1850,
    Fby: 1450,
    Ft: 1100,
    Fc: 1650,
    Fvx: 265,
    FcPerpBottom: 650,
    FcPerpTop: 650,
    Ex: 1.8e6,
    Ey: 1.6e6,
  }),
};

export const V8: ApproximatedCombination = {
  name: '24F-V8',
  zones: [...BOTTOM_AND_CORE, ['DF-L1', 1], ['DF-302-24', 1]],
  values: { ...V4.values, ...inMegapascals({ FbxNegative: 2400, Fby: 1550 }) },
};
