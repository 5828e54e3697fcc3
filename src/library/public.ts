// What the package promises to a script. This file ships as its type declarations, so it holds
// types alone and imports nothing. Lengths are in mm, stresses in MPa and densities in kg/m³.

/** Fields that are not named here are described in docs/reference/files.md and docs/reference/command-line.md. */
interface Open {
  [field: string]: unknown;
}

export interface Zone {
  /** The id of a built-in grade, or of one in the design's `grades`. */
  grade: string;
  laminations: number;
  /** f_m,j,k. `null`: no joints. Absent: the grade's. */
  fingerJointStrength?: number | null;
  /** Of each layer; reinforcement only. */
  thickness?: number;
  /** Centered in the span; reinforcement only. */
  length?: number;
}

export interface Grade extends Open {
  id: string;
  /** The mean modulus. */
  E: number;
  kind?: 'timber' | 'reinforcement';
  covE?: number;
  densityK?: number;
  tension?: { characteristic?: number; cov?: number; testLength?: number };
  fingerJointStrength?: number | null;
}

export interface Target {
  /** As in "GL 28c", "GL12" or "24F-1.8E". */
  class?: string;
  fmgk?: number;
  E0gmean?: number;
  Fbx?: number;
  Ex?: number;
  /** The fraction that every value must have to spare. Absent: rounding may grant the class. */
  margin?: number;
}

export interface StockRow {
  grade: string;
  /** Per m³. */
  price: number;
  fingerJointStrength?: number | null;
  /** The largest fraction of the laminations. */
  maxShare?: number;
}

/** The loads and supports of the span check: see docs/manual/span.md. Loads are in N/mm. */
export interface Member extends Open {
  code?: 'EN1995' | 'NDS';
  permanent?: number;
  variable?: number;
  load?: 'floor' | 'storage' | 'snow' | 'mountain-snow' | 'roof';
  serviceClass?: number;
  braced?: boolean;
  bearing?: number;
  deflectionLimit?: number;
  selfWeight?: boolean;
  fireMinutes?: number;
}

/** The content of a design file. */
export interface Design extends Open {
  format: 'glulam-layup';
  version: number;
  name?: string;
  width: number;
  laminationThickness: number;
  span?: number;
  loading?: 'third-point' | 'uniform' | 'midspan';
  /** From the bottom up. */
  zones: Zone[];
  grades?: Grade[];
  simulation?: { beams?: number; seed?: number; testBeams?: number };
  member?: Member;
  optimize?: { target: Target; stock: StockRow[]; balanced?: boolean; anyOrder?: boolean };
}

/** Check `status` first: a method that does not apply gives its reason, and no values. */
export type MethodResult<Values, Refused = unknown> = { warnings: string[] } & (
  | ({ status: 'ok' } & Values & Open)
  | ({ status: 'not-applicable'; reason: string } & Refused)
);

type ResearchModel = { status: 'ok'; fmgk: number } | { status: 'not-applicable'; reason: string };

interface MemberValues {
  code: NonNullable<Member['code']>;
  passes: boolean;
  governing: keyof MemberValues['utilization'];
  /** Demand over capacity: 1 is fully used. */
  utilization: Record<'bending' | 'shear' | 'bearing' | 'deflection', number> & { fire?: number };
  finalDeflection: number;
  /** What a fire leaves. `resistance` is in N mm. */
  residual?: Record<'charDepth' | 'width' | 'depth' | 'strength' | 'resistance', number>;
}

/** A value that a method withholds is `null`. */
export interface Results extends Open {
  section: { depth: number; neutralAxis: number; EA: number; EI: number };
  en14080: MethodResult<{
    class: string | null;
    route: 'A' | 'B' | null;
    fmgk: number | null;
    E0gmean: number;
    ft0gk: number | null;
    fc0gk: number | null;
    densityK: number | null;
  }>;
  d3737: MethodResult<{
    Fbx: number;
    FbxNegative: number;
    FbxByJoints: number | null;
    FbxNegativeByJoints: number | null;
    Ex: number;
    bendingStressClass: string | null;
  }>;
  asnzs1328: MethodResult<{ grade: string | null; fb: number | null; E: number }>;
  research: MethodResult<Record<'brandner' | 'colling' | 'en1194', ResearchModel>>;
  /** A beam that burns through or is too slender is not applicable, with `passes: false`. */
  member: MethodResult<MemberValues, { passes?: false }>;
  simulation: MethodResult<{
    beams: number;
    seed: number;
    mean: number;
    cov: number;
    p05: number;
    fingerJointShare: number;
    indicative: { class: string | null; Fbx: number | null };
    /** The characteristic value at 600 mm that a test of this many beams would report. */
    testSeries: { beams: number } & Record<'median' | 'low' | 'high', number | null>;
  }>;
  d7199: MethodResult<{
    beams: number;
    meanMOR: number;
    MOR5: number;
    firstBreak5: number;
    meanMOE: number;
    /** The allowable bending stress at this size and span. */
    Fbx: number;
    /** Where a plate stops short: the share of beams that fail at its end or beyond it. */
    cutOffShare?: number;
    shortestPlate?: number;
    meanBumperMOR?: number;
    bumperMOR5?: number;
  }>;
}

export interface Answer {
  /** The mean price per m³. */
  cost: number;
  design: Design;
  /** The least fraction that any value of the target has to spare. */
  margin: number;
  warnings: string[];
}

export type Optimum =
  | ({ status: 'ok' } & Answer)
  | {
      status: 'infeasible';
      cost: null;
      design: null;
      margin: null;
      warnings: string[];
      reason: string;
      /** The layup that misses the target by least. */
      nearest: Answer | null;
    };

export interface Options {
  /** Gets the sentences that the command prints to standard error, such as an unknown field. */
  onWarning?: (text: string) => void;
}

export interface AnalyzeOptions {
  /** Beams to simulate, in place of the design's number. 0 skips the simulations. */
  beams?: number;
}

/** Reads the text of a design file. Throws an error that names the field if it is not valid. */
export declare function parseDesign(text: string, options?: Options): Design;

/** The design by every method: what `glulam-layup analyze` prints. */
export declare function analyze(design: Design, options?: AnalyzeOptions): Promise<Results>;

/** The cheapest layup from the design's stock: what `glulam-layup optimize` prints. */
export declare function optimize(design: Design, options?: Options): Promise<Optimum>;
