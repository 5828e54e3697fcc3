import type { Evaluation, Study } from '../../../core/contracts/evaluator';
import { countOf } from '../../../core/test-data/grade-inputs';
import {
  BASIS_NAMES,
  basisOf,
  LEAST_COV,
  lowerLimit,
  type Subject,
} from '../../../core/test-data/limit';
import { evaluation, resultsOf } from '../../../core/test-data/study';
import { step } from '../../../core/working/build';
import { minJoint } from '../clauses/homogeneous';
import { T_CLASSES } from '../tables/boards';
import { JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { FEWEST } from '../test-kinds';

export function fingerJoints(study: Study): Evaluation {
  const inTension = study.settings.mode === 'tension';
  const subject: Subject = {
    id: 'joint',
    name: 'joint strength',
    symbol: inTension ? 'f_{t,j}' : 'f_{m,j}',
    quantity: 'stress',
  };
  const rule = 'ISO/TR 19623 4.3.2 asks for';
  const values = resultsOf(study, 'strength', subject.name, FEWEST.joints, rule);
  const basis = basisOf(study);
  const joint = lowerLimit(values, subject, { basis, clause: 'EN 14358', floored: true });
  const characteristic = step({
    id: 'characteristic',
    label: 'Characteristic joint strength in bending',
    symbol: 'f_{m,j,k}',
    quantity: 'stress',
    clause: inTension ? 'ISO/TR 19623 Formula 3' : 'ISO/TR 19623 4.3.2',
    formula: inTension ? `${JOINT_BENDING_TO_TENSION} * f` : 'f',
    inputs: { f: joint.limit },
  });
  const served = T_CLASSES.findLast((tClass) => minJoint(tClass.tension) <= characteristic.value);
  const method = countOf(
    joint,
    `${BASIS_NAMES[basis]} 5 % value at 75 % confidence`,
    inTension ? 'tested in tension, times 1.4' : 'tested in bending',
  );
  return evaluation(
    {
      headline: characteristic,
      summary: [joint.n, joint.mean, joint.cov],
      governs: `EN 14080’s formula needs joints of 1.4 times the boards’ tension strength, so these serve ${served ? `boards up to ${served.name}` : 'no T-class'}.`,
      advice: 'The value holds for the species and grade of the boards that were jointed.',
      groups: [{ title: 'Joint strength', steps: [...joint.steps, characteristic] }],
    },
    {
      inputs: [
        { path: 'fingerJointStrength', value: characteristic.value, method },
        {
          path: 'fingerJointCov',
          value: Math.max(joint.cov.value, LEAST_COV),
          method: countOf(joint),
        },
      ],
    },
  );
}
