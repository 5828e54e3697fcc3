import { memo, useMemo, type ReactNode } from 'react';
import { ZONE_FIELDS, type Zone } from '../../core/design';
import type { ZoneEdit } from '../../core/edits/zones';
import { isEqual } from '../../core/equal';
import { isReinforcement } from '../../core/grade';
import type { Band } from '../../core/layup';
import { applyZoneEdit, useEditor } from '../../state/editor';
import { findGrade, useGradeFamilies } from '../../state/library';
import { JointInput } from '../controls/JointInput';
import { Menu } from '../controls/Menu';
import { NumberInput } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { GradeSwatch } from '../drawings/GradeSwatch';
import styles from './design.module.css';

export interface ZoneProps {
  readonly index: number;
  readonly count: number;
  readonly zone: Zone;
  readonly band: Band;
}

/** Past this many zones, only the selected row lists every grade. */
const FULL_LISTS_UP_TO = 16;

const setter = (zone: number, key: Exclude<keyof Zone, 'grade'>) => (value?: number | null) =>
  applyZoneEdit({ kind: 'set', zone, key, value });

// Each edit makes every band anew, so the cells compare them by value.
export const GradeCell = memo(function GradeCell({ index, count, band }: ZoneProps): ReactNode {
  const families = useGradeFamilies();
  const listed = useEditor((editor) => count <= FULL_LISTS_UP_TO || editor.selectedZone === index);
  const { grade } = band;
  const options = useMemo(
    () =>
      families.flatMap(({ title, grades }) =>
        grades
          .filter((other) =>
            listed ? isReinforcement(other) === isReinforcement(grade) : other.id === grade.id,
          )
          .map(({ id }) => ({ value: id, label: id, group: title })),
      ),
    [families, listed, grade],
  );
  const choose = (id: string): boolean =>
    applyZoneEdit({ kind: 'replace', zone: index, grade: findGrade(id) ?? grade });
  return (
    <span className={styles.gradeCell}>
      <GradeSwatch grade={grade} />
      <Select
        label={`Grade of zone ${index + 1}`}
        labelAt="hidden"
        options={options}
        value={grade.id}
        onChange={choose}
      />
    </span>
  );
}, isEqual);

export const LaminationsCell = memo(function LaminationsCell({
  index,
  zone,
}: ZoneProps): ReactNode {
  return (
    <NumberInput
      label={`Laminations in zone ${index + 1}`}
      labelAt="hidden"
      digits={3}
      range={ZONE_FIELDS.laminations}
      value={zone.laminations}
      onChange={setter(index, 'laminations')}
    />
  );
}, isEqual);

/** The joint strength of timber, or the thickness of a plate. An empty field takes the grade's joint. */
export const JointCell = memo(function JointCell({ index, zone, band }: ZoneProps): ReactNode {
  if (isReinforcement(band.grade)) {
    return (
      <NumberInput
        label={`Thickness of zone ${index + 1}`}
        labelAt="hidden"
        digits={6}
        range={ZONE_FIELDS.thickness}
        value={band.thickness}
        onChange={setter(index, 'thickness')}
      />
    );
  }
  return (
    <JointInput
      label={`Finger-joint strength of zone ${index + 1}`}
      grade={band.grade}
      jointless={band.jointStrength === null}
      value={zone.fingerJointStrength}
      onChange={setter(index, 'fingerJointStrength')}
    />
  );
}, isEqual);

const menuId = (zone: number): string => `zone-menu-${zone}`;

/** The focus goes with the zone, so that the next choice in the menu acts on the same one. */
function editAndFollow(edit: ZoneEdit): void {
  const zone = applyZoneEdit(edit) ? useEditor.getState().selectedZone : undefined;
  if (zone === undefined) return;
  requestAnimationFrame(() => document.getElementById(menuId(zone))?.focus());
}

export const ZoneMenu = memo(function ZoneMenu({ index: zone, count, band }: ZoneProps): ReactNode {
  const jointless = band.jointStrength === null;
  const joints = {
    label: jointless ? 'Use the grade’s finger joints' : 'No finger joints',
    disabled: isReinforcement(band.grade) || (jointless && !band.jointFromZone),
    onSelect: () => setter(zone, 'fingerJointStrength')(jointless ? undefined : null),
  };
  const items = [
    {
      label: 'Move up',
      disabled: zone === count - 1,
      onSelect: () => editAndFollow({ kind: 'move', zone, boundary: zone + 2 }),
    },
    {
      label: 'Move down',
      disabled: zone === 0,
      onSelect: () => editAndFollow({ kind: 'move', zone, boundary: zone - 1 }),
    },
    {
      label: 'Split in two',
      disabled: band.laminations < 2,
      onSelect: () => editAndFollow({ kind: 'split', zone }),
    },
    joints,
    {
      label: 'Remove',
      separated: true,
      disabled: count === 1,
      onSelect: () => applyZoneEdit({ kind: 'remove', zone }),
    },
  ];
  return (
    <Menu
      id={menuId(zone)}
      label={`Move, split or remove zone ${zone + 1}`}
      icon="more"
      variant="quiet"
      items={items}
    />
  );
}, isEqual);
