import { mapValues } from '../../core/lists';
import { laterRule, type Rules } from '../../core/validation/rules';

// The keys that release 1 knew. These lists never grow: a version 1 file may hold any other key,
// or a near miss of one, with a meaning of its own, and it must still open.

const inBlock = (block: string, keys: string): string[] =>
  keys.split(' ').map((key) => `${block}.${key}`);

const RELEASE_1_PATHS = {
  design: [
    ...'name width laminationThickness span loading zones grades'.split(' '),
    ...inBlock('simulation', 'beams seed'),
    ...inBlock('en14080', 'resawnParts resawnWidth resawnBendingLoss resawnModulusLoss'),
    ...inBlock('d3737', 'tensionLaminations wetUse radius taperedOrCyclic volumeExponent'),
    ...inBlock('d7199', 'laminatingFactor'),
    ...inBlock('optimize', 'balanced stock'),
    ...inBlock('optimize.target', 'class fmgk E0gmean Fbx Ex margin'),
  ],
  grade: [
    ...'id description kind origins E covE densityK densityMean boardLength'.split(' '),
    ...'fingerJointStrength fingerJointCov lamstock'.split(' '),
    ...'tensileStrength compressiveStrength cov law kneeStress secondModulus'.split(' '),
    ...inBlock('tension', 'characteristic cov testLength'),
    ...inBlock('bondedPair', 'characteristic cov'),
    ...inBlock('d3737', 'species bendingStressIndex minStrengthRatio slopeOfGrain'),
    ...inBlock('d3737', 'knotMean knotSpread tensionLamination edgeStrengthRatio maxEdgeKnot'),
    ...inBlock('d3737', 'compressionStressIndex compressionStrengthRatio'),
    ...inBlock('d3737', 'compressionKnotMean compressionKnotSd wane unbondedEdgeJoints'),
    ...inBlock('d3737', 'shearStressIndex beamShearStressIndex bearingStressIndex'),
  ],
  zone: ['grade', 'laminations', 'thickness', 'fingerJointStrength'],
  stock: ['grade', 'price', 'examplePrice', 'maxShare', 'fingerJointStrength'],
};

/** The rules of one part of the file, of which only those of release 1 can turn a file away. */
export function strictAsRelease1(part: keyof typeof RELEASE_1_PATHS, rules: Rules): Rules {
  return mapValues(rules, (rule, path) =>
    rule.later || RELEASE_1_PATHS[part].includes(path) ? rule : laterRule(rule),
  );
}
