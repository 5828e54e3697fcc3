import { listOf } from '../../../core/format';
import { gradeNames, isReinforcement } from '../../../core/grade';
import { joinAlike, type Band, type Layup } from '../../../core/layup';
import { compact, type Maybe } from '../../../core/lists';
import type { TableDraft } from '../../../core/working/detail';
import { gradesOf } from './materials';

/** The tests of A1.2 that this layup's glue lines call for. */
export function bondTests(layup: Layup): Maybe<TableDraft> {
  const { plates } = gradesOf(layup);
  if (plates.length === 0) return undefined;
  const metal = plates.filter((grade) => grade.law === 'elastic-plastic');
  const fiber = plates.filter((grade) => !metal.includes(grade));
  const materialFailure = compact([
    fiber.length > 0 && `60\u00a0% (${gradeNames(fiber)})`,
    metal.length > 0 && `50\u00a0% (${gradeNames(metal)})`,
  ]);
  const bothPlates = (one: Band, other: Band): boolean =>
    isReinforcement(one.grade) && isReinforcement(other.grade);
  const stacked = joinAlike(layup.bands, bothPlates).some(
    ({ grade, laminations }) => isReinforcement(grade) && laminations > 1,
  );
  const plate = 'Wood to reinforcement';
  const rows = [
    ['Wood to wood', 'ANSI A190.1 and ASTM D2559', 'Meets both', 'A1.2.1'],
    [
      plate,
      'Block shear, dry (ASTM D2559, D905)',
      `Material failure of at least ${listOf(materialFailure)}`,
      'A1.2.2.1',
    ],
    [
      plate,
      'Block shear after a vacuum-pressure soak',
      'At least 75 % of the dry strength',
      'A1.2.2.1',
    ],
    [
      plate,
      'Wetting and drying cycles, on the thinnest and the thickest reinforcement',
      'Delamination of at most 8 % at FRP, and 5 % between softwoods',
      'A1.2.2.2',
    ],
    [
      plate,
      'Creep at high temperature, with reinforcement as the inner layer',
      'Meets ASTM D2559',
      'A1.2.2.3',
    ],
    stacked && [
      'Reinforcement to reinforcement',
      'Block shear, dry and wet (ASTM D905)',
      'As strong on average as the wood-to-wood bond',
      'A1.2.3',
    ],
  ];
  return {
    id: 'bondTests',
    title: 'Bond tests that the layup needs',
    columns: ['Glue line', 'Test', 'To pass', 'Clause'],
    rows,
    note: 'Report the surface preparation and gluing procedure. Test treated wood if it is used, and do not treat a beam after FRP is glued in unless tests show that the FRP withstands it (A1.1.1).',
  };
}
