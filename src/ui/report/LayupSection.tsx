import type { ReactNode } from 'react';
import type { Section } from '../../core/section/section';
import type { ValueTable } from '../../core/working/types';
import { CARDS } from '../../registry/standards';
import { DESIGN_FIELDS } from '../../core/design';
import { fieldName, valueAt, type Field } from '../../core/field';
import { formatQuantity, unitSuffix } from '../../core/format';
import { isReinforcement } from '../../core/grade';
import { JOINT_FIELD, provenanceOf } from '../../core/grade-fields';
import { hasCutOff, zoneName, type Band, type Layup } from '../../core/layup';
import type { UnitSystem } from '../../core/units';
import { useUnits } from '../../state/settings';
import type { ResultKey } from '../../core/contracts/standard';
import type { StressCheck } from '../../core/section/stress-check';
import { Figure } from '../charts/Figure';
import { Facts } from '../controls/lists';
import { SectionDrawings } from '../drawings/SectionDrawings';
import { TableSection } from '../working/TableSection';
import { shownField } from './grade-inputs';
import styles from './report.module.css';

const DRAWING_HEIGHT = 285;

function jointOf({ grade, jointStrength }: Band): number | string | null {
  if (isReinforcement(grade)) return null;
  return jointStrength === null ? 'No joints' : (jointStrength ?? 'Not known');
}

function jointOrigin({ grade, jointStrength, jointFromZone }: Band): string | null {
  if (isReinforcement(grade) || jointStrength === undefined) return null;
  return jointFromZone
    ? 'this design'
    : `the grade (${provenanceOf(grade, JOINT_FIELD.path).origin})`;
}

function zoneTable({ zones }: Layup): ValueTable {
  const faceOf = (index: number): string => {
    if (zones.length === 1) return '';
    return index === 0 ? ' (bottom)' : index === zones.length - 1 ? ' (top)' : '';
  };
  return {
    id: 'zones',
    title: 'Zones, from the top down',
    columns: [
      { label: 'Zone' },
      { label: 'Grade' },
      { label: 'Laminations', quantity: 'count' },
      { label: 'Each', quantity: 'length' },
      { label: 'From height', quantity: 'length' },
      { label: 'To height', quantity: 'length' },
      { label: 'Joint f_{m,j,k}', quantity: 'stress' },
      { label: 'Joint set by' },
    ],
    rows: zones
      .map((zone, index) => [
        `${index + 1}${faceOf(index)}`,
        zone.grade.id,
        zone.laminations,
        zone.thickness,
        zone.bottom,
        zone.top,
        jointOf(zone),
        jointOrigin(zone),
      ])
      .toReversed(),
  };
}

/** With its unit after the value, as the dimensions beside it have. */
function settingOf(
  field: Field,
  value: unknown,
  units: UnitSystem,
): { name: string; text: string }[] {
  const shown = shownField(field, value, units);
  if (!shown) return [];
  if (!('quantity' in field) || shown.number === undefined) return [shown];
  return [{ name: fieldName(field), text: shown.text + unitSuffix(field.quantity, units) }];
}

interface Props {
  readonly layup: Layup;
  readonly section: Section;
  readonly methods: readonly ResultKey[];
  readonly stresses?: StressCheck;
}

/** The drawing, the dimensions, the methods' settings and the zones. */
export function LayupSection({ layup, section, methods, stresses }: Props): ReactNode {
  const units = useUnits();
  const settings = methods
    .flatMap((key) => CARDS[key].settings ?? [])
    .flatMap((field) => settingOf(field, valueAt(layup.design, field.path), units));
  const cutOff = layup.bands.flatMap((band) => {
    const { length } = band;
    if (length === undefined) return [];
    const name = `Length of the ${band.grade.id}, ${zoneName(band)}`;
    return { name, text: `${formatQuantity(length, 'span', units)}, centered` };
  });
  const atMidspan = hasCutOff(layup) ? ' at midspan' : '';
  const facts = [
    { name: 'Width b', text: formatQuantity(layup.width, 'length', units) },
    { name: 'Depth h', text: formatQuantity(layup.depth, 'length', units) },
    { name: 'Span L', text: formatQuantity(layup.span, 'span', units) },
    ...cutOff,
    shownField(DESIGN_FIELDS.loading, layup.loading, units) ?? [],
    {
      name: 'Neutral axis, above the bottom',
      text: formatQuantity(section.neutralAxis, 'length', units),
    },
    {
      name: `Bending stiffness EI${atMidspan}`,
      text: formatQuantity(section.EI, 'bendingStiffness', units),
    },
    settings,
  ].flat();
  return (
    <>
      <Figure title={`Sections${atMidspan}, with the bottom in tension`}>
        <SectionDrawings
          layup={layup}
          height={DRAWING_HEIGHT}
          section={section}
          stresses={stresses}
        />
      </Figure>
      <Facts className={styles.facts} facts={facts.map(({ name, text }) => [name, text])} />
      <TableSection table={zoneTable(layup)} steps={new Map()} />
    </>
  );
}
