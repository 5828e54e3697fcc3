import type { Declared, Role } from '../contracts/declaration';
import type { LoadedBeam } from '../contracts/design-code';
import { fromDesign, notApplicable, type Term } from '../working/build';
import type { NotApplicable } from '../working/types';
import type { Worksheet } from '../working/worksheet';

/** The declared values that a check needs, or why it cannot have them. */
export function valuesFor<Needed extends Role>(
  { standard, values }: Declared,
  roles: readonly Needed[],
): Readonly<Record<Needed, Term>> | NotApplicable {
  if (roles.every((role) => values[role])) return values as Record<Needed, Term>;
  return notApplicable(
    `${standard} lacks inputs for this layup's shear, bearing or stiffness, and the check needs all three.`,
  );
}

export function sagUsed(
  sheet: Worksheet,
  w: Term,
  { L, member }: LoadedBeam,
  clause: string,
): Term {
  return sheet.calculate(['deflection', 'Deflection, used', 'η', 'share'], clause, 'w / (L / n)', {
    w,
    L,
    n: fromDesign('n', member.deflectionLimit, 'count'),
  });
}
