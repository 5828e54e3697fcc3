/** A standard lamination grade: ISO/TR 19623 Table 11. */
export interface StandardLamination {
  /** "L12" */
  readonly name: string;
  /** The stress grade of the sawn stock. */
  readonly stock: string;
  /** f'_t,lam of a bonded pair. */
  readonly pairTension: number;
  readonly E: number;
  /** f'_b,fj: the other values hold only with joints this strong in bending. */
  readonly joint: number;
  readonly jointGroup: string;
}

/** From the weakest up. Table 14 pairs each with the glulam grade of the same number. */
export const STANDARD_LAMINATIONS: readonly StandardLamination[] = [
  { name: 'L8', stock: 'SG8', pairTension: 13.5, E: 8000, joint: 24, jointGroup: 'JD5' },
  { name: 'L10', stock: 'MGP10', pairTension: 15, E: 10_000, joint: 25, jointGroup: 'JD4' },
  { name: 'L12', stock: 'MGP12', pairTension: 18, E: 12_500, joint: 34, jointGroup: 'JD4' },
  { name: 'L13', stock: 'F17', pairTension: 21, E: 13_300, joint: 41, jointGroup: 'JD4' },
  { name: 'L15', stock: 'MGP15', pairTension: 24, E: 15_200, joint: 45, jointGroup: 'JD4' },
  { name: 'L17', stock: 'A17', pairTension: 28, E: 16_000, joint: 50, jointGroup: 'JD3' },
  { name: 'L18', stock: 'F27', pairTension: 32, E: 18_500, joint: 56, jointGroup: 'JD2' },
];

/** A standard glulam grade at 300 mm: Table 15. */
export interface GlulamGrade {
  /** "GL12" */
  readonly name: string;
  readonly fb: number;
  readonly ft: number;
  /** `null`: the grade is not made as a composite. */
  readonly ftComposite: number | null;
  readonly fc: number;
  readonly fs: number;
  readonly E: number;
}

/** From the weakest up. */
export const GLULAM_GRADES: readonly GlulamGrade[] = [
  { name: 'GL8', fb: 19, ft: 12, ftComposite: 12, fc: 19, fs: 3.7, E: 8000 },
  { name: 'GL10', fb: 22, ft: 13, ftComposite: 12, fc: 20, fs: 3.7, E: 10_000 },
  { name: 'GL12', fb: 25, ft: 18, ftComposite: 13, fc: 27, fs: 3.7, E: 12_500 },
  { name: 'GL13', fb: 33, ft: 21, ftComposite: 18, fc: 31, fs: 4.1, E: 13_300 },
  { name: 'GL15', fb: 36, ft: 24, ftComposite: 21, fc: 36, fs: 4.1, E: 15_200 },
  { name: 'GL17', fb: 40, ft: 28, ftComposite: 24, fc: 40, fs: 4.5, E: 16_700 },
  { name: 'GL18', fb: 45, ft: 32, ftComposite: null, fc: 45, fs: 5, E: 18_500 },
];

/** The beam for which the grades hold: 6.1.5 and 6.2.2.3. */
export const STANDARD_BEAM = { depth: 300, span: 5400, laminations: 10, thickness: 30 } as const;
