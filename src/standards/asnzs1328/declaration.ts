import { stepFinder, warningsOf, type Declaration } from '../../core/contracts/declaration';
import { amount } from '../../core/format';
import { mapValues } from '../../core/lists';
import { notApplicable } from '../../core/working/build';
import { asnzs1328, type Asnzs1328Result } from './method';
import { STANDARD_BEAM } from './tables/grades';

const ROLES = {
  bending: 'fb',
  tension: 'ft',
  tensionAcross: 'ft90',
  compression: 'fc',
  bearing: 'fc90',
  shear: 'fs',
  E: 'E',
} as const;

const declaration: Declaration<Asnzs1328Result> = {
  declare(layup, result = asnzs1328(layup)) {
    if (result.status !== 'ok') return notApplicable(result.reason);
    const find = stepFinder(result.detail);
    const column = result.grade ? 'grade' : 'custom';
    const valueOf = (key: string) =>
      find(column === 'custom' && key === 'fb' ? 'fbStandard' : `${column}.${key}`);
    if (!valueOf('fb')) {
      return notApplicable(
        `AS/NZS 1328 gives this layup no bending strength. ${result.detail.governs}`,
      );
    }
    const values = mapValues(ROLES, (key) => {
      const found = valueOf(key);
      return found && { ...found, label: found.label.replace(/, grade value$/, '') };
    });
    const which = result.grade
      ? `of ${result.grade}`
      : 'calculated for this layup, as custom glulam';
    return {
      status: 'ok',
      standard: 'AS/NZS 1328',
      className: result.grade,
      level: 'characteristic',
      basis: `Characteristic values ${which}, for a depth of ${amount(STANDARD_BEAM.depth, 'length')}.`,
      referenceDepth: STANDARD_BEAM.depth,
      width: layup.width,
      values,
      warnings: warningsOf(result.detail),
    };
  },
};

export default declaration;
