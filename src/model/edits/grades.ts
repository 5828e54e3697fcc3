import type { Design } from '../design';
import { valueAt, withValueAt } from '../field';
import { isReinforcement, type Grade } from '../grade';

/** The grade with one input set or cleared. The input is then the user's, whatever it was before. */
export function withInput(grade: Grade, path: string, value: unknown): Grade {
  if (valueAt(grade, path) === value) return grade;
  const { origins = {}, ...rest } = withValueAt(grade, path, value);
  const kept = Object.entries(origins).filter(([key]) => key !== path);
  return kept.length > 0 ? { ...rest, origins: Object.fromEntries(kept) } : rest;
}

/** The design with a grade under a new id, in its zones and its stock too. */
export function withGradeRenamed(design: Design, from: string, to: string): Design {
  const follow = <Item extends { readonly grade: string }>(item: Item): Item =>
    item.grade === from ? { ...item, grade: to } : item;
  const { optimize } = design;
  return {
    ...design,
    zones: design.zones.map(follow),
    grades: design.grades.map((grade) => (grade.id === from ? { ...grade, id: to } : grade)),
    ...(optimize?.stock && { optimize: { ...optimize, stock: optimize.stock.map(follow) } }),
  };
}

interface Doubt {
  /** The block of the grade that it is about. Absent: the grade itself. */
  readonly block?: 'd3737';
  readonly text: string;
}

/** Inputs that are each in range, but unlikely or of no effect together. */
export function doubtsAbout(grade: Grade): Doubt[] {
  if (isReinforcement(grade)) return [];
  const { d3737 = {}, densityK = 0, densityMean = Infinity } = grade;
  const onlyOne = (a: unknown, b: unknown): boolean => (a === undefined) !== (b === undefined);
  const ofBoards = [
    (grade.E < 3000 || grade.E > 30_000) && 'The modulus is unusual for timber. Check its unit.',
    densityK > densityMean && 'The characteristic density is above the mean density.',
  ];
  const ofIndices = [
    d3737.bendingStressIndex !== undefined &&
      d3737.slopeOfGrain === undefined &&
      'Without a slope of grain, ASTM D3737 takes this grade as E-rated. If it is graded by eye, enter the slope, or its stresses come out too high.',
    onlyOne(d3737.knotMean, d3737.knotSpread) &&
      'Knot data counts only once both the mean knot size and the spread are given.',
    onlyOne(d3737.compressionKnotMean, d3737.compressionKnotSd) &&
      'The 3 ft knot data counts only once both its mean and its standard deviation are given.',
  ];
  return [
    ...ofBoards.flatMap((text) => (text ? [{ text }] : [])),
    ...ofIndices.flatMap((text): Doubt[] => (text ? [{ block: 'd3737', text }] : [])),
  ];
}
