import { isEqual } from '../../core/equal';
import { withValueAt } from '../../core/field';
import type { Grade } from '../../core/grade';
import type { StockItem } from '../../core/optimize-settings';
import type { Plant, SupplyRow } from '../../core/plant';
import { nextStockRow } from '../../optimizer/example-stock';
import { useUserGrades } from '../user-grades';
import { editPlant, withSupply } from './store';

export function addSupplyRow(given: Grade): void {
  editPlant((plant) => {
    const grade = plant.grades.find(({ id }) => id === given.id) ?? given;
    return withSupply(plant, [nextStockRow(plant.supply, grade)], [grade]);
  });
}

/** A price that the user sets is no longer an example. */
export function withStockValue<Row extends StockItem>(row: Row, key: string, value: unknown): Row {
  return withValueAt(
    key === 'price' ? withValueAt(row, 'examplePrice', undefined) : row,
    key,
    value,
  );
}

export function setInSupply(index: number, key: keyof SupplyRow, value: unknown): void {
  editPlant((plant) => ({
    ...plant,
    supply: plant.supply.map((row, at) => (at === index ? withStockValue(row, key, value) : row)),
  }));
}

/** The user's own grades that have other values than the plant's copy of them. */
export function useChangedGrades({ grades }: Plant): Grade[] {
  const own = useUserGrades((library) => library.grades);
  return own.filter((grade) =>
    grades.some((copy) => copy.id === grade.id && !isEqual(copy, grade)),
  );
}
