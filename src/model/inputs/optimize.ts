export interface OptimizeTarget {
  /** An EN or AS/NZS class, or an NDS stress class. */
  readonly class?: string;
  readonly fmgk?: number;
  readonly E0gmean?: number;
  readonly Fbx?: number;
  readonly Ex?: number;
}

export interface StockItem {
  readonly grade: string;
  /** Per m³, in the user's own currency. */
  readonly price: number;
  readonly fingerJointStrength?: number | null;
  /** Largest share of the laminations, as a fraction. */
  readonly maxShare?: number;
}

export interface OptimizeSettings {
  readonly target: OptimizeTarget;
  readonly balanced?: boolean;
  readonly stock: readonly StockItem[];
}
