import type { ReactNode } from 'react';
import type { Declared } from '../../core/contracts/declaration';
import { counted, formatQuantity, formatSizeWithUnit } from '../../core/format';
import { isSymmetric, type Layup } from '../../core/layup';
import { PRELIMINARY } from '../../core/member/fields';
import { grossInertia, grossSectionModulus } from '../../core/section/section';
import type { WeightAndPrice } from '../../core/weight-and-price';
import { titleOf } from '../../state/title';
import type { MemberOutcome } from '../../registry/member';
import { useUnits } from '../../state/settings';
import type { Loading } from '../../state/span/loads';
import { classes } from '../controls/classes';
import { Facts } from '../controls/lists';
import { RichText } from '../controls/RichText';
import { LayupThumbnail } from '../drawings/LayupThumbnail';
import { Paper } from '../report/Paper';
import { nameOf } from '../working/steps';
import { StepValue } from '../working/StepValue';
import styles from './span.module.css';
import { UtilizationBars } from './UtilizationBars';
import { conditionsText, fireLayupText, sizeText } from './wording';

const SECTION_HEIGHT = 230;

interface Props {
  readonly layup: Layup;
  readonly declared: Declared;
  readonly weight: WeightAndPrice;
  /** Only loads of the design's own are handed over. */
  readonly check?: { readonly loading: Loading; readonly outcome: MemberOutcome };
  /** What the standard adds under its values. */
  readonly children?: ReactNode;
}

function CheckPart({ layup, check }: Pick<Required<Props>, 'layup' | 'check'>): ReactNode {
  const units = useUnits();
  const { loading, outcome } = check;
  const verdict =
    outcome.passes === undefined ? 'not checked' : outcome.passes ? 'passes' : 'fails';
  return (
    <section>
      <h3>
        Over {formatQuantity(layup.span, 'span', units)}, by {loading.code.title}:{' '}
        <span className={classes(outcome.passes === false && styles.no)}>{verdict}</span>
      </h3>
      <div className={styles.halves}>
        {outcome.status === 'ok' ? (
          <UtilizationBars utilization={outcome.utilization} />
        ) : (
          <RichText as="p" text={outcome.reason} />
        )}
        <RichText
          as="p"
          className="small"
          text={`${conditionsText(loading, units)} ${PRELIMINARY}`}
        />
      </div>
    </section>
  );
}

/** One page for the customer's engineer. */
export function Datasheet({ layup, declared, weight, check, children }: Props): ReactNode {
  const units = useUnits();
  const { width, className, standard, basis } = declared;
  const { depth, laminations, design } = layup;
  const values = Object.values(declared.values).filter((value) => value !== undefined);
  const section = {
    'Width × depth': sizeText(width, depth, units),
    Laminations: `${laminations} × ${formatSizeWithUnit(design.laminationThickness, units)}`,
    'Area A': formatQuantity(width * depth, 'area', units),
    'Second moment of area I': formatQuantity(grossInertia(width, depth), 'inertia', units),
    'Section modulus W': formatQuantity(grossSectionModulus(width, depth), 'sectionModulus', units),
    'I, sideways': formatQuantity(grossInertia(depth, width), 'inertia', units),
    'W, sideways': formatQuantity(grossSectionModulus(depth, width), 'sectionModulus', units),
    [weight.estimated ? 'Weight, estimated' : 'Weight']: formatQuantity(
      weight.massPerLength,
      'massPerLength',
      units,
    ),
  };
  const ofCheck = check?.outcome.status === 'ok' ? check.outcome.detail.notes : [];
  const warnings = [...declared.warnings, ...ofCheck].filter(({ level }) => level === 'warning');
  const cautions = new Set(
    [...warnings.map(({ text }) => text), fireLayupText(design) ?? []].flat(),
  );
  const notes = [
    ...(values.some(({ estimated }) => estimated)
      ? ['A value marked “est.” rests on an estimated input.']
      : []),
    'These values are calculated. They hold in production only with the tests and factory control that the standard requires.',
  ];
  return (
    <Paper
      kind="Datasheet"
      title={titleOf(design)}
      subtitle={`Glued laminated timber of ${counted(laminations, 'lamination')}, by ${standard}`}
      testId="datasheet"
    >
      <div className={styles.datasheet}>
        <section className={styles.halves}>
          <div className={styles.beside}>
            <div>
              <p>
                <strong>Top</strong>
                {!isSymmetric(layup.bands) && ': keep this side up'}
              </p>
              <LayupThumbnail
                design={design}
                height={SECTION_HEIGHT}
                width={Math.max(16, Math.min(130, (SECTION_HEIGHT * width) / depth))}
                labeled
              />
            </div>
            {className && <strong className={styles.size}>{className}</strong>}
          </div>
          <Facts className={styles.facts} facts={Object.entries(section)} />
        </section>
        <section>
          <h3>Declared values</h3>
          <RichText as="p" className="muted small" text={basis} />
          <Facts
            className={classes(styles.facts, styles.twoColumns)}
            facts={values.map((step) => [nameOf(step), <StepValue key={step.id} step={step} />])}
          />
          {children}
        </section>
        {check && <CheckPart layup={layup} check={check} />}
        <div className={styles.smallPrint}>
          {[...cautions].map((text) => (
            <RichText key={text} as="p" className={styles.caution} text={text} />
          ))}
          {notes.map((text) => (
            <RichText key={text} as="p" text={text} />
          ))}
        </div>
      </div>
    </Paper>
  );
}
