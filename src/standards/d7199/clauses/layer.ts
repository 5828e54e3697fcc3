// In this folder depths run down from the top face, and strains and stresses are positive in
// compression, as in ASTM D7199 Fig. 2.

export interface Place {
  readonly role: 'timber' | 'bumper' | 'plate';
  readonly top: number;
  readonly bottom: number;
}

/** One lamination or plate of one simulated beam. Its limits are strains, all positive. */
export interface Layer extends Place {
  readonly E: number;
  /** Where the slope turns from E to `secondModulus`. Infinity: never. */
  readonly compressionKnee: number;
  readonly tensionKnee: number;
  /** Negative where the material softens. */
  readonly secondModulus: number;
  /** It breaks in tension at this mid-height strain. */
  readonly breakStrain: number;
  /** The breaking strain once an earlier break has reset the length effect (X1.3.3). */
  readonly resetBreakStrain: number;
  /** The breaking strain of its weakest finger joint in the load span. */
  readonly jointStrain: number;
  /** A plate that reaches this mid-height strain in compression carries nothing more. */
  readonly crushStrain: number;
}

/** Strengths in MPa, with the length and laminating factors applied. */
export interface Timber {
  readonly E: number;
  readonly UTS: number;
  readonly resetUTS: number;
  readonly UCS: number;
  readonly m: number;
  /** Infinity: no joint in the load span. */
  readonly joint: number;
}

export interface Plate {
  readonly E: number;
  readonly tension: number;
  readonly compression: number;
  /** Infinity: linear. */
  readonly knee: number;
  /** 0: elastic-plastic, yielding at its strengths and never breaking. */
  readonly secondModulus: number;
}

/** Linear in tension and bilinear in compression (4.1.1.2). */
export function timberLayer({ role, top, bottom }: Place, timber: Timber): Layer {
  const { E } = timber;
  return {
    role,
    top,
    bottom,
    E,
    compressionKnee: timber.UCS / E,
    tensionKnee: Infinity,
    secondModulus: -timber.m * E,
    breakStrain: timber.UTS / E,
    resetBreakStrain: timber.resetUTS / E,
    jointStrain: timber.joint / E,
    crushStrain: Infinity,
  };
}

/** The laws of 4.1.2.3, the same in tension and compression but for the strength. */
export function plateLayer({ role, top, bottom }: Place, plate: Plate): Layer {
  const { E, tension, compression, knee, secondModulus } = plate;
  const plastic = secondModulus === 0;
  const limit = (strength: number): number => {
    if (plastic) return Infinity;
    return strength <= knee ? strength / E : knee / E + (strength - knee) / secondModulus;
  };
  return {
    role,
    top,
    bottom,
    E,
    compressionKnee: (plastic ? compression : knee) / E,
    tensionKnee: (plastic ? tension : knee) / E,
    secondModulus,
    breakStrain: limit(tension),
    resetBreakStrain: limit(tension),
    jointStrain: Infinity,
    crushStrain: limit(compression),
  };
}
