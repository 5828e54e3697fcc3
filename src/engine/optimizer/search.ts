import { lowestCost, narrowed, trimToCost, wholeBox, type Box } from './box';
import type { Forecast, Outlook } from './criterion';
import { elasticBounds } from './elastic-bounds';
import type { Order } from './orders';
import type { Candidate, Problem } from './problem';

/** What a search collects. */
export interface Goal {
  /** Told before each order; no box of that order that costs more is of use. */
  begin(order: Order): number;
  /** The cost below which a layup this good would improve on what has been found. */
  worth(outlook: Outlook): number;
  offer(candidate: Candidate): void;
}

const contrast = (one: number, other: number): number => Math.abs(one - other) / (one + other || 1);

/**
 * The zone whose top leaves cost and stiffness least certain; −1 when the box is one layup.
 * The weights affect speed only.
 */
function boundaryToSplit({ zones, laminations }: Box): number {
  let chosen = -1;
  let greatest = 0;
  for (let index = 0; index + 1 < zones.length; index++) {
    const zone = zones[index];
    const above = zones[index + 1]?.material;
    if (!zone || !above) break;
    const { material, topMin, topMax } = zone;
    const arm = (topMin + topMax) / laminations - 1;
    const weight =
      0.05 + contrast(material.price, above.price) + 10 * arm * arm * contrast(material.E, above.E);
    if ((topMax - topMin) * weight > greatest) {
      greatest = (topMax - topMin) * weight;
      chosen = index;
    }
  }
  return chosen;
}

/** Branch and bound: halves the range of a boundary until the goal has no use for what is left. */
export function search(problem: Problem, goal: Goal, onProgress: (share: number) => void): void {
  const { orders, laminations, balanced, thinnestOuter } = problem;

  function explore(box: Box, cost: number, ceiling: number, forecast: Forecast): void {
    if (cost > ceiling) return;
    const worth = goal.worth(forecast(box, elasticBounds(box)));
    if (cost >= worth) return;
    if (box.zones.every((zone) => zone.topMin === zone.topMax)) {
      const candidate = problem.judge(box);
      if (candidate) goal.offer(candidate);
      return;
    }
    if (!trimToCost(box, worth - cost)) return;
    const index = boundaryToSplit(box);
    const zone = index < 0 ? undefined : box.zones[index];
    if (!zone) return explore(box, lowestCost(box), ceiling, forecast);
    const cut = (zone.topMin + zone.topMax) >> 1;
    const lower = narrowed(box, index, zone.topMin, cut);
    const upper = narrowed(box, index, cut + 1, zone.topMax);
    const lowerCost = lower ? lowestCost(lower) : Infinity;
    const upperCost = upper ? lowestCost(upper) : Infinity;
    const lowerFirst = lowerCost <= upperCost;
    if (lower && lowerFirst) explore(lower, lowerCost, ceiling, forecast);
    if (upper) explore(upper, upperCost, ceiling, forecast);
    if (lower && !lowerFirst) explore(lower, lowerCost, ceiling, forecast);
  }

  orders.forEach((order, done) => {
    onProgress(done / orders.length);
    const box = wholeBox(order.materials, laminations, balanced, thinnestOuter);
    if (!box) return;
    const cost = lowestCost(box);
    const ceiling = goal.begin(order);
    const forecast = cost > ceiling ? undefined : problem.forecast(order.materials);
    if (forecast) explore(box, cost, ceiling, forecast);
  });
}
