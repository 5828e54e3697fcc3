/** A strength class of boards: ISO/TR 19623 Table 1. */
export interface TClass {
  readonly name: string;
  /** f_t,0,l,k */
  readonly tension: number;
  /** E_t,0,l,mean */
  readonly E: number;
  /** ρ_l,k */
  readonly densityK: number;
  /** The EN 338 class that qualifies. */
  readonly cClass?: string;
}

/** From the weakest up. */
export const T_CLASSES: readonly TClass[] = [
  { name: 'T8', tension: 8, E: 7000, densityK: 290, cClass: 'C14' },
  { name: 'T9', tension: 9, E: 7500, densityK: 300 },
  { name: 'T10', tension: 10, E: 8000, densityK: 310, cClass: 'C16' },
  { name: 'T11', tension: 11, E: 9000, densityK: 320, cClass: 'C18' },
  { name: 'T12', tension: 12, E: 9500, densityK: 330, cClass: 'C20' },
  { name: 'T13', tension: 13, E: 10_000, densityK: 340, cClass: 'C22' },
  { name: 'T14', tension: 14, E: 11_000, densityK: 350, cClass: 'C24' },
  { name: 'T14.5', tension: 14.5, E: 11_000, densityK: 350 },
  { name: 'T15', tension: 15, E: 11_500, densityK: 360 },
  { name: 'T16', tension: 16, E: 11_500, densityK: 370, cClass: 'C27' },
  { name: 'T18', tension: 18, E: 12_000, densityK: 380, cClass: 'C30' },
  { name: 'T21', tension: 21, E: 13_000, densityK: 390, cClass: 'C35' },
  { name: 'T22', tension: 22, E: 13_000, densityK: 390 },
  { name: 'T24', tension: 24, E: 13_500, densityK: 400, cClass: 'C40' },
  { name: 'T26', tension: 26, E: 14_000, densityK: 410 },
  { name: 'T27', tension: 27, E: 15_000, densityK: 410, cClass: 'C45' },
  { name: 'T28', tension: 28, E: 15_000, densityK: 420 },
  { name: 'T30', tension: 30, E: 15_500, densityK: 430, cClass: 'C50' },
];
