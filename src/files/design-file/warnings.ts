import { gradeOf, gradesInUse, type Design } from '../../core/design';
import { compact } from '../../core/lists';
import { doubtsAbout } from '../../registry/grades';
import { valueAt } from '../../core/field';
import { formatQuantity, listOf } from '../../core/format';
import { isReinforcement, type Grade } from '../../core/grade';
import { GRADE_SECTIONS } from '../../standards/grade-inputs';
import { quote } from '../../core/validation/json-value';

const MAX_WARNINGS = 6;

/** The inputs that only reinforcement has. */
const PLATE_PATHS = GRADE_SECTIONS.filter((section) => section.forReinforcement)
  .flatMap(({ groups }) => Object.values(groups).flat())
  .map(({ path }) => path)
  .filter((path) => path !== 'E');

/** A list that stays short, however many there are. */
export function someOf(names: readonly string[]): string {
  return listOf(names.length > 6 ? [...names.slice(0, 5), `${names.length - 5} more`] : names);
}

export function unknownFieldWarnings(paths: readonly string[]): string[] {
  return paths.length > 0
    ? [`Unknown to this version, so kept but not used: ${someOf(paths)}.`]
    : [];
}

function timberWarnings(grade: Grade): string[] {
  if (isReinforcement(grade)) return [];
  const subject = `Grade ${quote(grade.id)} is timber`;
  const unused = PLATE_PATHS.filter((path) => valueAt(grade, path) !== undefined);
  if (unused.length > 0) {
    return [
      `${subject}, and makes no use of ${listOf(unused)}. Boards take tension.characteristic and tension.cov; a plate needs "kind": "reinforcement".`,
    ];
  }
  const E = formatQuantity(grade.E, 'stress', 'SI');
  return doubtsAbout(grade).E ? [`${subject} with an unusual E, ${E}. Check the unit.`] : [];
}

/** What a valid file says that its writer may not have meant. */
export function designWarnings(design: Design, unknownPaths: readonly string[]): string[] {
  const used = gradesInUse(design);
  const doubts = [
    ...design.zones.flatMap((zone, index) =>
      isReinforcement(gradeOf(design, zone.grade)) && zone.thickness === undefined
        ? [`zones[${index}] has no thickness, so its reinforcement is as thick as a lamination.`]
        : [],
    ),
    ...design.zones.flatMap((zone, index) =>
      !isReinforcement(gradeOf(design, zone.grade)) && typeof zone.length === 'number'
        ? [`zones[${index}] is timber, which runs the full span: its length is kept but not used.`]
        : [],
    ),
    ...design.grades.filter(({ id }) => used.has(id)).flatMap(timberWarnings),
  ];
  const more = doubts.length - MAX_WARNINGS;
  const hidden = more > 0 && `Such notes not shown: ${more}.`;
  return compact([...doubts.slice(0, MAX_WARNINGS), hidden, ...unknownFieldWarnings(unknownPaths)]);
}
