import { useState, type ReactNode } from 'react';
import { counted, formatQuantity } from '../../../core/format';
import { messageOf } from '../../../core/input-error';
import { sumOf } from '../../../core/numbers';
import { MAX_PRODUCTS, type Plant } from '../../../core/plant';
import { unitOf } from '../../../core/units';
import { useJob } from '../../../state/jobs';
import { productsIn, takeProducts } from '../../../state/plant/products';
import { useUnits } from '../../../state/settings';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Dialog } from '../../controls/Dialog';
import { RichText } from '../../controls/RichText';
import { useFilePicker } from '../../controls/use-file-picker';
import { sectionText, targetText } from '../labels';
import styles from './plan.module.css';

const SAMPLES = { SI: 'Purlins\tGL 24c\t120\t12\t450', US: 'Headers\t24F-1.8E\t5.125\t12\t190' };
const PREVIEWED = 3;

interface Props {
  readonly plant: Plant;
  readonly onClose: () => void;
}

export function ImportDialog({ plant, onClose }: Props): ReactNode {
  const units = useUnits();
  const [text, setText] = useState('');
  const [file, setFile] = useState<File>();
  const [pickFile, fileInput] = useFilePicker('import-orders', setFile);
  const read = useJob(async () => {
    try {
      const list = file ?? (text.trim() && new Blob([text]));
      return { products: list ? await productsIn(list, units) : [] };
    } catch (error) {
      return { products: [], problem: messageOf(error) };
    }
  }, [text, file, units]);
  const { products = [], problem } = read.value ?? {};
  const ready = products.length > 0 && !read.stale;
  const fits = plant.products.length + products.length <= MAX_PRODUCTS;
  const take = (how: 'add' | 'replace') => () => takeProducts(products, how) && onClose();
  const [length, span, volume] = (['length', 'span', 'volume'] as const).map(
    (one) => unitOf(one, units).label,
  );
  return (
    <Dialog title="Paste or import orders" onClose={onClose}>
      <label className={styles.paste}>
        Paste rows from a spreadsheet
        <textarea
          rows={6}
          spellCheck={false}
          placeholder={`Name\tClass\tWidth\tLaminations\tVolume\n${SAMPLES[units]}`}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setFile(undefined);
          }}
        />
      </label>
      <p className="muted small">
        Depth can stand in for Laminations, and Pieces with Length for Volume. Unless a heading
        names its unit, sizes count as {length === 'in' ? 'inches' : length}, lengths as {span} and
        volumes as {volume}.
      </p>
      <div className="row">
        <Button onClick={pickFile}>Choose a CSV or Excel file…</Button>
        {file?.name}
        {fileInput}
      </div>
      {problem && (
        <Callout tone="error">
          {problem.split('\n').map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Callout>
      )}
      {products.length > 0 && (
        <div role="status">
          <strong>
            {counted(products.length, 'product')},{' '}
            {formatQuantity(
              sumOf(products, (one) => one.volume),
              'volume',
              units,
            )}
          </strong>
          {products.slice(0, PREVIEWED).map((product, index) => (
            <p key={index} className="muted small">
              {product.name} <RichText text={targetText(product.target, units)} />,{' '}
              {sectionText(plant, product, units)},{' '}
              {formatQuantity(product.volume, 'volume', units)}
            </p>
          ))}
          {!fits && <p>With your orders, that is over the limit of {MAX_PRODUCTS} products.</p>}
        </div>
      )}
      <div className="row">
        <Button variant="primary" disabled={!ready} onClick={take('replace')}>
          Replace the orders
        </Button>
        <Button disabled={!ready || !fits} onClick={take('add')}>
          Add to the orders
        </Button>
      </div>
    </Dialog>
  );
}
