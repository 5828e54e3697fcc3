import type { ReactNode } from 'react';
import { TARGET_FIELDS } from '../../../core/optimize-settings';
import { PRODUCT_FIELDS, productName, type Plant } from '../../../core/plant';
import { TARGET_VALUES } from '../../../state/optimize/targets';
import { setInProduct } from '../../../state/plant/products';
import { Checkbox } from '../../controls/Checkbox';
import { Dialog } from '../../controls/Dialog';
import { FieldInput } from '../../controls/FieldInput';
import inputs from '../../optimize/optimize.module.css';
import { MARGIN_HELP } from '../../optimize/text';

interface Props {
  readonly plant: Plant;
  readonly index: number;
  readonly onClose: () => void;
}

/** What the table of orders has no column for. */
export function ProductDialog({ plant, index, onClose }: Props): ReactNode {
  const product = plant.products[index];
  if (!product) return null;
  const set = (path: string) => (value: unknown) => setInProduct(index, path, value);
  return (
    <Dialog title={productName(plant, index)} onClose={onClose}>
      <FieldInput
        field={PRODUCT_FIELDS.length}
        label="Length of one beam"
        help="With it, the production sheet counts beams and pieces."
        value={product.length}
        onChange={set('length')}
      />
      <Checkbox
        label="Balanced"
        help="The same either way up. An unbalanced beam can be cheaper, but has a marked top."
        checked={product.balanced !== false}
        onChange={(checked) => set('balanced')(checked ? undefined : false)}
      />
      <h3>
        Minimum strength or stiffness{product.target.class !== undefined && ', besides the class'}
      </h3>
      <div className={inputs.fields}>
        {TARGET_VALUES.map((key) => (
          <FieldInput
            key={key}
            field={TARGET_FIELDS[key]}
            value={product.target[key]}
            placeholder="any"
            onChange={set(`target.${key}`)}
          />
        ))}
      </div>
      <FieldInput
        field={TARGET_FIELDS.margin}
        value={product.target.margin}
        placeholder="none"
        help={MARGIN_HELP}
        onChange={set('target.margin')}
      />
    </Dialog>
  );
}
