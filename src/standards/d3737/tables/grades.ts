import type { Species } from '../inputs';

// The figures behind the built-in grades, in psi; moduli in 10⁶ psi. Whatever ASTM D3737 does not
// tabulate is worked back from NDS Supplement Table 5B, as docs/manual/grades.md describes.

/** A species in one growth class, with its stress indices. */
export interface Wood {
  readonly name: string;
  readonly bending: number;
  readonly compression: number;
  readonly bearing: number;
}

/** What a grading rule's knot sizes leave of a piece, and its largest edge knot. */
type Rule = readonly [flatwise: number, edgewise: number, edgeKnot: number];

const L1: Rule = [0.75, 0.59, 0.25];
const L1S: Rule = [0.82, 0.59, 0.25];
const L2: Rule = [0.67, 0.47, 0.33];
const L3: Rule = [0.5, 0.26, 0.5];
const N1: Rule = [0.7, 0.56, 0.29];
const N2: Rule = [0.54, 0.455, 0.36];

/** `E`, `Ft` and the two `Fc` are Table 5B's. `knots` is the share of a section that they take up. */
export type VisualRow = readonly [
  name: string,
  wood: Wood,
  rule: Rule,
  slopeOfGrain: number,
  E: number,
  Ft: number,
  FcFourOrMore: number,
  FcTwoOrThree: number,
  knots: number,
];

export interface SpeciesGroup {
  /** The start of its grades' ids. */
  readonly prefix: string;
  readonly species: Species;
  readonly title?: string;
  readonly Fvx: number;
  readonly medium: Wood;
  readonly dense?: Wood;
  /** From the best down. */
  readonly rows: readonly VisualRow[];
}

const DF = { name: 'medium grain', bending: 3000, compression: 2370, bearing: 560 };
const DF_CLOSE = { name: 'close grain', bending: 3250, compression: 2540, bearing: 590 };
const DF_DENSE = { name: 'dense', bending: 3500, compression: 2770, bearing: 650 };
const HF = { name: 'medium grain', bending: 2560, compression: 1700, bearing: 375 };
const HF_DENSE = { name: 'dense', bending: 3000, compression: 2000, bearing: 500 };
const SP = { name: 'medium grain', bending: 3000, compression: 2300, bearing: 650 };
const SP_DENSE = { name: 'dense', bending: 3500, compression: 2680, bearing: 740 };
const AC = { name: 'medium grain', bending: 2330, compression: 1760, bearing: 470 };
const AC_DENSE = { name: 'dense', bending: 2720, compression: 2180, bearing: 560 };
const POC = { name: 'medium grain', bending: 2470, compression: 2300, bearing: 470 };
const POC_DENSE = { name: 'dense', bending: 2880, compression: 2680, bearing: 560 };
const SW = { name: 'any growth', bending: 1690, compression: 1290, bearing: 315 };

export const SPECIES_GROUPS: readonly SpeciesGroup[] = [
  {
    prefix: 'DF',
    species: 'douglas-fir',
    Fvx: 265,
    medium: DF,
    dense: DF_DENSE,
    rows: [
      ['L1', DF_DENSE, L1, 14, 2.1, 1650, 2400, 2100, 0.267],
      ['L1CL', DF_CLOSE, L1, 12, 2, 1400, 2100, 1950, 0.318],
      ['L2D', DF_DENSE, L2, 12, 2, 1450, 2300, 1900, 0.314],
      ['L2', DF, L2, 12, 1.7, 1250, 1950, 1600, 0.323],
      ['L3', DF, L3, 8, 1.6, 950, 1550, 1250, 0.502],
    ],
  },
  {
    prefix: 'HF',
    species: 'hem-fir',
    Fvx: 215,
    medium: HF,
    dense: HF_DENSE,
    rows: [
      ['L1D', HF_DENSE, L1, 14, 1.8, 1400, 1750, 1750, 0.255],
      ['L1', HF, L1, 14, 1.7, 1200, 1500, 1500, 0.245],
      ['L2', HF, L2, 12, 1.5, 1050, 1350, 1350, 0.357],
      ['L3', HF, L3, 8, 1.4, 800, 1100, 1050, 0.508],
    ],
  },
  {
    prefix: 'SP',
    species: 'southern-pine',
    Fvx: 300,
    medium: SP,
    dense: SP_DENSE,
    rows: [
      ['N1D14', SP_DENSE, N1, 14, 2, 1550, 2300, 1700, 0.198],
      ['N1D12', SP_DENSE, N1, 12, 2, 1500, 2200, 1700, 0.198],
      ['N1D', SP_DENSE, N1, 10, 2, 1350, 2000, 1700, 0.198],
      ['N1M16', SP, N1, 16, 1.8, 1350, 2100, 1450, 0.198],
      ['N1M14', SP, N1, 14, 1.8, 1350, 2000, 1450, 0.198],
      ['N1M12', SP, N1, 12, 1.8, 1300, 1900, 1450, 0.198],
      ['N1M', SP, N1, 10, 1.8, 1150, 1700, 1450, 0.198],
      ['N2D12', SP_DENSE, N2, 12, 1.8, 1400, 2200, 1350, 0.319],
      ['N2D10', SP_DENSE, N2, 10, 1.8, 1350, 2000, 1350, 0.319],
      ['N2D', SP_DENSE, N2, 8, 1.8, 1150, 1750, 1350, 0.319],
      ['N2M12', SP, N2, 12, 1.5, 1200, 1900, 1150, 0.319],
      ['N2M10', SP, N2, 10, 1.5, 1150, 1700, 1150, 0.319],
      ['N2M', SP, N2, 8, 1.5, 1000, 1500, 1150, 0.319],
    ],
  },
  {
    prefix: 'AC',
    species: 'alaska-cedar',
    Fvx: 265,
    medium: AC,
    rows: [
      ['L1S', AC_DENSE, L1S, 14, 1.7, 1250, 1900, 1900, 0.26],
      ['L1D', AC_DENSE, L1, 14, 1.7, 1250, 1900, 1900, 0.26],
      ['L2', AC, L2, 12, 1.4, 975, 1450, 1450, 0.322],
      ['L3', AC, L3, 8, 1.3, 725, 1150, 1100, 0.502],
    ],
  },
  {
    prefix: 'POC',
    species: 'port-orford-cedar',
    Fvx: 265,
    medium: POC,
    rows: [
      ['L1D', POC_DENSE, L1, 14, 1.8, 1350, 2300, 2050, 0.278],
      ['L2', POC, L2, 12, 1.5, 1050, 1900, 1550, 0.319],
      ['L3', POC, L3, 8, 1.4, 775, 1500, 1200, 0.503],
    ],
  },
  {
    prefix: 'SW',
    species: 'mixed-softwood',
    title: 'Softwood species',
    Fvx: 195,
    medium: SW,
    rows: [['L3', SW, L3, 8, 1.1, 525, 850, 725, 0.497]],
  },
];

/** x̄ and h, for bending. No survey stands behind them. */
export const ESTIMATED_KNOTS: Readonly<Record<string, readonly [number, number]>> = {
  'DF-L1': [0.069, 0.324],
  'DF-L1CL': [0.069, 0.324],
  'DF-L2D': [0.103, 0.381],
  'DF-L2': [0.103, 0.381],
  'DF-L3': [0.116, 0.464],
};
