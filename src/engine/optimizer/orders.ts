import type { Material } from './stock';

/** Materials from the bottom up, each zone differing from its neighbors. */
export interface Order {
  readonly materials: readonly Material[];
  /** One bit for each material in use. */
  readonly kinds: number;
  readonly kindCount: number;
}

/** Outer, intermediate and core. */
const ZONES_TO_CORE = 3;

function chains(stock: readonly Material[], longest: number): Material[][] {
  let layer = stock.map((material) => [material]);
  let all = layer;
  for (let length = 2; length <= longest; length++) {
    layer = layer.flatMap((chain) =>
      stock.filter((next) => next !== chain.at(-1)).map((next) => [...chain, next]),
    );
    all = all.concat(layer);
  }
  return all;
}

/** Those with fewer materials come first, then those with fewer zones. At most 31 materials. */
export function ordersOf(stock: readonly Material[], balanced: boolean): Order[] {
  const lists = balanced
    ? chains(stock, ZONES_TO_CORE).map((half) => [...half, ...half.toReversed().slice(1)])
    : chains(stock, 2 * ZONES_TO_CORE - 1);
  return lists
    .map((materials) => ({
      materials,
      kinds: materials.reduce((bits, material) => bits | (1 << stock.indexOf(material)), 0),
      kindCount: materials.filter((material, at) => materials.indexOf(material) === at).length,
    }))
    .sort((a, b) => a.kindCount - b.kindCount);
}
