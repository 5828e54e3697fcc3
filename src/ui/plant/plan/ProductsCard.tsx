import { useState, type ReactNode } from 'react';
import { formatQuantity } from '../../../core/format';
import {
  PLANT_FIELDS,
  PRODUCT_FIELDS,
  productName,
  type Plant,
  type Product,
} from '../../../core/plant';
import { unitOf } from '../../../core/units';
import { CLASS_OPTIONS, findTargetClass } from '../../../state/optimize/targets';
import { addProduct, setClass, setInProduct } from '../../../state/plant/products';
import { editPlant, setInPlant } from '../../../state/plant/store';
import { useUnits } from '../../../state/settings';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { classes } from '../../controls/classes';
import { DraftInput } from '../../controls/DraftInput';
import { FieldInput } from '../../controls/FieldInput';
import { Menu } from '../../controls/Menu';
import { NumberInput } from '../../controls/NumberInput';
import { Select } from '../../controls/Select';
import inputs from '../../optimize/optimize.module.css';
import { usePages } from '../use-pages';
import { ImportDialog } from './ImportDialog';
import styles from './plan.module.css';
import { ProductDialog } from './ProductDialog';

const BY_VALUES = 'values';
const OPTIONS = [...CLASS_OPTIONS, { value: BY_VALUES, label: 'By values', group: 'No class' }];

interface RowProps {
  readonly product: Product;
  readonly index: number;
  readonly name: string;
  readonly onDetails: () => void;
}

function Row({ product, index, name, onDetails }: RowProps): ReactNode {
  const units = useUnits();
  const written = product.target.class;
  const remove = (): boolean =>
    editPlant(
      (now) => ({ ...now, products: now.products.toSpliced(index, 1) }),
      `Removed ${name}.`,
    );
  const actions = [
    { label: 'Length, balance and values…', onSelect: onDetails },
    { label: 'Remove', separated: true, onSelect: remove },
  ];
  const number = (key: 'width' | 'laminations' | 'volume', digits: number): ReactNode => {
    const field = PRODUCT_FIELDS[key];
    const unit = unitOf(field.quantity, units).label;
    return (
      <td data-heading={unit ? `${field.label}, ${unit}` : field.label}>
        <NumberInput
          label={`${field.label} of ${name}`}
          labelAt="hidden"
          unit=""
          digits={digits}
          range={field}
          value={product[key]}
          onChange={(value) => setInProduct(index, key, value)}
        />
      </td>
    );
  };
  return (
    <tr>
      <td>
        <DraftInput
          label={`Name of product ${index + 1}`}
          labelAt="hidden"
          size={10}
          placeholder={name}
          value={product.name ?? ''}
          onChange={(text) => setInProduct(index, 'name', text)}
        />
      </td>
      <td>
        <Select
          label={`Class of ${name}`}
          labelAt="hidden"
          options={OPTIONS}
          value={written === undefined ? BY_VALUES : findTargetClass(written)?.name}
          placeholder={written?.slice(0, 12)}
          onChange={(value) => {
            setClass(index, value === BY_VALUES ? undefined : value);
            if (value === BY_VALUES) onDetails();
          }}
        />
      </td>
      {number('width', 5)}
      {number('laminations', 3)}
      {number('volume', 6)}
      <td>
        <Menu label={`More for ${name}`} icon="more" variant="quiet" items={actions} />
      </td>
    </tr>
  );
}

export function ProductsCard({ plant }: { readonly plant: Plant }): ReactNode {
  const units = useUnits();
  const { shown, pager, turnTo } = usePages(plant.products, 'orders');
  const [detailed, setDetailed] = useState<number>();
  const [importing, setImporting] = useState(false);
  const lengths = shown.flatMap(([index, { length }]) =>
    length ? `${productName(plant, index)} ${formatQuantity(length, 'span', units)}` : [],
  );
  const add = (): void => {
    addProduct();
    turnTo(plant.products.length);
  };
  return (
    <Card title="Orders">
      {shown.length > 0 && (
        <table className={classes(inputs.inputs, styles.orders)} aria-label="Orders">
          <thead>
            <tr>
              <th scope="col">Product</th>
              <th scope="col">Class</th>
              <th scope="col">Width, {unitOf('length', units).label}</th>
              <th scope="col">Laminations</th>
              <th scope="col">Volume, {unitOf('volume', units).label}</th>
              <th scope="col">
                <span className="visually-hidden">More</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map(([index, product]) => (
              <Row
                key={index}
                product={product}
                index={index}
                name={productName(plant, index)}
                onDetails={() => setDetailed(index)}
              />
            ))}
          </tbody>
        </table>
      )}
      {lengths.length > 0 && (
        <p className="muted small">Lengths, set in each row’s menu: {lengths.join(', ')}.</p>
      )}
      {pager}
      <div className="row">
        <Button icon="plus" onClick={add}>
          Add a product
        </Button>
        <Button onClick={() => setImporting(true)}>Paste or import…</Button>
      </div>
      <FieldInput
        field={PLANT_FIELDS.oneLayupEach}
        help="Simpler to make. Mixing layups can cost less."
        value={plant.oneLayupEach}
        onChange={(value) => setInPlant('oneLayupEach', value)}
      />
      {detailed !== undefined && (
        <ProductDialog plant={plant} index={detailed} onClose={() => setDetailed(undefined)} />
      )}
      {importing && <ImportDialog plant={plant} onClose={() => setImporting(false)} />}
    </Card>
  );
}
