import { expose } from 'comlink';
import { sizedBeam } from '../catalog/lessons';
import { testBeams } from '../engine/learn/homogeneous';
import { jointFormulas, jointPoint } from '../engine/learn/joints';
import { knotStudy } from '../engine/learn/knot';
import { boardsAndBeams, causesOf, lambdaPoint } from '../engine/learn/laminating';
import { sizePoint, sizeRules } from '../engine/learn/size';
import { calibrationPoint, validate } from '../engine/learn/validation';
import type { Distribution } from '../engine/simulation/beam-test/distribution';
import type { Design } from '../model/design';
import { resolveLayup, type Layup } from '../model/layup';

function ofDesign<Rest extends unknown[], Result>(
  study: (layup: Layup, ...rest: Rest) => Result,
): (design: Design, ...rest: Rest) => Result {
  return (design, ...rest) => study(resolveLayup(design), ...rest);
}

const reference = resolveLayup(sizedBeam());
let referenceTest: Distribution | undefined;

const api = {
  boardsAndBeams: ofDesign(boardsAndBeams),
  causes: ofDesign(causesOf),
  lambda: ofDesign(lambdaPoint),
  joints: ofDesign(jointPoint),
  jointFormulas: ofDesign(jointFormulas),
  size: ofDesign((layup) => sizePoint(layup, reference, (referenceTest ??= testBeams(reference)))),
  sizeRules: ofDesign((layup) => sizeRules(layup, reference)),
  knot: ofDesign(knotStudy),
  calibration: ofDesign(calibrationPoint),
  validation: validate,
};

export type LearnApi = typeof api;

expose(api);
