import type { ReactNode } from 'react';
import { isSymmetric, resolveLayup } from '../../../core/layup';
import { productName, stockOfPlant, type Product } from '../../../core/plant';
import { openPlannedLayup, type Planned } from '../../../state/plant/plan';
import { hrefOf } from '../../../state/route';
import { useUnits } from '../../../state/settings';
import { Amount } from '../../controls/Amount';
import { Button, ButtonLink } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { RichText } from '../../controls/RichText';
import { LayupThumbnail } from '../../drawings/LayupThumbnail';
import { unbroken, zoneTexts } from '../../optimize/text';
import { EstimateFlag } from '../../working/StepValue';
import { sectionText, targetText } from '../labels';
import { usePages } from '../use-pages';
import styles from './plan.module.css';

/** Of the class that a layup earns. Where the target is met outright, that is a higher class than was asked. */
const OF_THE_CLASS = ['met-by-rounding', 'granted-by-table', 'class-partly-met'];

/** The production sheet says when to mark the top. */
function matters(warning: string, { target }: Product): boolean {
  const outright = target.margin !== undefined || target.class === undefined;
  return warning !== 'mark-top' && !(outright && OF_THE_CLASS.includes(warning));
}

export function Layups({ plant, plan }: Planned): ReactNode {
  const units = useUnits();
  const { shown, pager } = usePages(plant.products, 'layups');
  const stock = stockOfPlant(plant);
  const sheets = <ButtonLink href={hrefOf('plant', 'make')}>Production sheets</ButtonLink>;
  return (
    <Card title="Layups" actions={sheets}>
      {shown.map(([index, product]) => {
        const { layups = [], unmade = 0, reason } = plan.products[index] ?? {};
        const name = productName(plant, index);
        return (
          <div key={index} className={styles.product}>
            <h3>
              {name}{' '}
              <RichText
                as="span"
                className="muted"
                text={[targetText(product.target, units), sectionText(plant, product, units)]
                  .filter(Boolean)
                  .join(' · ')}
              />
            </h3>
            {layups.map(({ design, volume, warnings, estimated }, place) => (
              <div key={place} className={styles.layup}>
                <LayupThumbnail design={design} height={40} width={16} />
                <span>
                  {estimated && <EstimateFlag />}
                  {!isSymmetric(resolveLayup(design).bands) && (
                    <span className="muted">Bottom up: </span>
                  )}
                  {zoneTexts(design, stock).map(unbroken).join(', ')}
                  {warnings.some((code) => matters(code, product)) && (
                    <span className={styles.caution}>Open it to read a warning.</span>
                  )}
                </span>
                <Amount value={volume} quantity="volume" />
                <Button
                  aria-label={`Open layup ${place + 1} of ${name} in the designer`}
                  onClick={() => openPlannedLayup(design, product)}
                >
                  Open
                </Button>
              </div>
            ))}
            {reason && <Callout tone="warning">{reason}</Callout>}
            {!reason && unmade > 0 && (
              <span className={styles.caution}>
                <Amount value={unmade} quantity="volume" /> is not made.
              </span>
            )}
          </div>
        );
      })}
      {pager}
      <p className="muted small">
        The cheapest layup that meets an order may reach a higher class, and then opens as that
        class.
      </p>
    </Card>
  );
}
