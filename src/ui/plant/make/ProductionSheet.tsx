import type { ReactNode } from 'react';
import type { Design } from '../../../core/design';
import { resolveLayup } from '../../../core/layup';
import { counted, formatNumber, formatQuantity, formatValue } from '../../../core/format';
import { productName } from '../../../core/plant';
import { unitOf, type UnitSystem } from '../../../core/units';
import type { PlannedLayup } from '../../../plant/plan';
import type { PressZone, Sheet, Take } from '../../../plant/sheets';
import { declarationsOf } from '../../../state/optimize/targets';
import { sheetFor, type Planned } from '../../../state/plant/plan';
import { useUnits } from '../../../state/settings';
import { jointPlaceholder } from '../../controls/joint-placeholder';
import { useJointHeading } from '../../controls/JointInput';
import { RichText } from '../../controls/RichText';
import { GradeSwatch } from '../../drawings/GradeSwatch';
import { LayupThumbnail } from '../../drawings/LayupThumbnail';
import { unbroken } from '../../optimize/text';
import { sectionText, targetText } from '../labels';
import styles from './make.module.css';
import { faceOf, isEstimatedJoint } from './sheet-rows';

const jointText = ({ joint, grade }: PressZone, units: UnitSystem, ratio: number): string =>
  typeof joint === 'number'
    ? formatValue(joint / ratio, 'stress', units)
    : jointPlaceholder(grade, joint === null, units, ratio);

const hasEstimatedJoints = (design: Design): boolean =>
  resolveLayup(design).bands.some((band) => !band.jointFromZone && isEstimatedJoint(band.grade));

function Run({ layup, sheet }: { layup: PlannedLayup; sheet: Sheet }): ReactNode {
  const units = useUnits();
  const { title, ratio } = useJointHeading();
  const { width, laminationThickness } = layup.design;
  const size = `${formatValue(laminationThickness, 'length', units)} × ${formatValue(width, 'length', units)}`;
  const running = unitOf('span', units);
  const cells = ({ pieces, runningLength, boards }: Take): ReactNode => (
    <>
      {pieces !== undefined && <td>{formatNumber(pieces, 0)}</td>}
      <td>{formatNumber(runningLength / running.size, 0)}</td>
      <td>{formatValue(boards, 'volume', units)}</td>
    </>
  );
  return (
    <div className={styles.run}>
      <div className={styles.drawing}>
        <strong>TOP</strong>
        <LayupThumbnail design={layup.design} height={120} width={44} />
      </div>
      <div className={styles.tables}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">Press order</th>
              <th scope="col">Grade</th>
              <th scope="col">Size, {unitOf('length', units).label}</th>
              <th scope="col">
                {title}, {unitOf('stress', units).label}
              </th>
            </tr>
          </thead>
          <tbody>
            {sheet.zones.map((zone) => (
              <tr key={zone.first}>
                <th scope="row">
                  {zone.first === zone.last ? zone.first : `${zone.first} to ${zone.last}`}{' '}
                  <span className="muted">{faceOf(zone.first, zone.last, sheet.laminations)}</span>
                </th>
                <td className={styles.grade}>
                  <GradeSwatch grade={zone.grade} /> {zone.grade.id}
                </td>
                <td>{unbroken(size)}</td>
                <td>{jointText(zone, units, ratio)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">To fetch</th>
              {sheet.beams !== undefined && <th scope="col">Pieces</th>}
              <th scope="col">Running {running.label}</th>
              <th scope="col">Boards, {unitOf('volume', units).label}</th>
            </tr>
          </thead>
          <tbody>
            {sheet.byGrade.map((take) => (
              <tr key={take.grade.id}>
                <th scope="row">{take.grade.id}</th>
                {cells(take)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

export function ProductionSheet({
  plant,
  plan,
  index,
}: Planned & { readonly index: number }): ReactNode {
  const units = useUnits();
  const product = plant.products[index];
  const { layups = [], unmade = 0 } = plan.products[index] ?? {};
  if (!product) return null;
  const name = productName(plant, index);
  const volume = (value: number): string => formatQuantity(value, 'volume', units);
  const facts = [
    targetText(product.target, units),
    sectionText(plant, product, units),
    product.length && `${formatQuantity(product.length, 'span', units)} long`,
    `${volume(product.volume)} ordered`,
    unmade > 0 && `${volume(unmade)} of it not made`,
  ];
  const notes = [
    product.length
      ? 'A piece is one finger-jointed lamination. All amounts are for whole beams, rounded up, so they can exceed the plan’s.'
      : 'Give the product a length to count beams and pieces.',
    plant.loss &&
      `Sizes and running lengths are finished ones. Board volumes include the loss of ${formatQuantity(plant.loss, 'share', units)}.`,
    layups.some(({ design }) => hasEstimatedJoints(design)) &&
      '≈ marks an estimated joint strength: enter your own in the stock.',
    layups.some(({ estimated }) => estimated) &&
      'Some inputs of these layups are estimates: confirm them before production.',
  ];
  return (
    <article className={styles.sheet} data-theme="light" aria-label={`Production sheet: ${name}`}>
      <div>
        <p className="muted small">Production sheet{plant.name && ` · ${plant.name}`}</p>
        <h2>{name}</h2>
        <RichText as="p" text={facts.filter(Boolean).join(' · ')} />
      </div>
      {layups.map((layup, place) => {
        const sheet = sheetFor(plant, index, layup);
        const beams = sheet.beams === undefined ? '' : `, ${counted(sheet.beams, 'beam')}`;
        return (
          <div key={place} className={styles.layup}>
            <h3>{`${layups.length > 1 ? `Layup ${place + 1}` : 'Layup'}: ${volume(sheet.volume)}${beams}`}</h3>
            {!sheet.symmetric && (
              <p className={styles.mark}>Unbalanced: mark the top face of every beam.</p>
            )}
            {declarationsOf(layup.design).map((line) => (
              <p key={line}>{line}</p>
            ))}
            <Run layup={layup} sheet={sheet} />
          </div>
        );
      })}
      <p className="muted small">{notes.filter(Boolean).join(' ')}</p>
    </article>
  );
}
