import { NORMAL_SCALE } from '../constants';
import { NORMALS, UNIT_ENTRY } from './layout';

/** @inline */
export function all(value: f64): v128 {
  return f32x4.splat(<f32>value);
}

/** @inline a × b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

/** @inline The `mix` of ../../random.ts. */
function mix(bits: v128): v128 {
  let x = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 16)), i32x4.splat(0x21f0aaad));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 15)), i32x4.splat(0x735a2d97));
  return v128.xor(x, i32x4.shr_u(x, 15));
}

/** @inline */
export function saltOf(index: v128): v128 {
  return mix(i32x4.add(index, i32x4.splat(0x9e3779b9)));
}

/** @inline */
export function branch(key: v128, salt: v128): v128 {
  return mix(v128.xor(key, salt));
}

/** A hash holds two places in the table; the second lies this many bytes after the first. */
export const SECOND = 2;

/** @inline The standard normal value for which an entry of the table stands. */
export function scoreOf(entry: v128): v128 {
  return f32x4.mul(f32x4.sub(entry, all(UNIT_ENTRY)), all(1.0 / NORMAL_SCALE));
}

/** @inline The value `later` after each lane's place. The lanes are stored at `places`. */
export function normal(places: i32, later: i32): v128 {
  const table = NORMALS + 4 * later;
  let entries = v128.load32_zero(table + 4 * <i32>load<u16>(places));
  entries = v128.load32_lane(table + 4 * <i32>load<u16>(places, 4), entries, 1);
  entries = v128.load32_lane(table + 4 * <i32>load<u16>(places, 8), entries, 2);
  return scoreOf(v128.load32_lane(table + 4 * <i32>load<u16>(places, 12), entries, 3));
}

/** @inline The value that lies `field` bytes after each lane's address. */
export function gather(addresses: v128, field: i32): v128 {
  let lanes = v128.load32_zero(i32x4.extract_lane(addresses, 0) + field);
  lanes = v128.load32_lane(i32x4.extract_lane(addresses, 1) + field, lanes, 1);
  lanes = v128.load32_lane(i32x4.extract_lane(addresses, 2) + field, lanes, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3) + field, lanes, 3);
}

/** @inline Cheaper than `f32x4.neg`, which makes its constant anew each time. */
export function negated(x: v128): v128 {
  return v128.xor(x, i32x4.splat(1 << 31));
}

/** @inline */
export function correlated(correlation: f64, score: v128, independent: v128): v128 {
  const own = f32x4.mul(all(Math.sqrt(1 - correlation * correlation)), independent);
  return mulAdd(all(correlation), score, own);
}

/** Adding this rounds to a whole number, which then stands in the lowest bits. */
const ROUNDER = 12_582_912.0;

/** @inline The integer nearest to x + shift, for a whole `shift`. */
export function nearestInteger(x: v128, shift: f64 = 0): v128 {
  return i32x4.sub(f32x4.add(x, all(ROUNDER + shift)), all(ROUNDER));
}

/** @inline To 7 digits: a power of two, times the series for what is left. */
export function exp(x: v128): v128 {
  const rounded = mulAdd(x, all(Math.LOG2E), all(ROUNDER));
  const rest = mulAdd(f32x4.sub(rounded, all(ROUNDER)), all(-Math.LN2), x);
  const square = f32x4.mul(rest, rest);
  let series = mulAdd(square, all(1.0 / 720), mulAdd(rest, all(1.0 / 120), all(1.0 / 24)));
  series = mulAdd(square, series, mulAdd(rest, all(1.0 / 6), all(0.5)));
  series = mulAdd(square, series, f32x4.add(rest, all(1)));
  return i32x4.add(series, i32x4.shl(rounded, 23));
}

/** @inline Less than 0.1 % under e^x, and never over: the series cut after an odd power. */
export function expFloor(x: v128): v128 {
  const rounded = mulAdd(x, all(Math.LOG2E), all(ROUNDER));
  const rest = mulAdd(f32x4.sub(rounded, all(ROUNDER)), all(-Math.LN2), x);
  const higher = mulAdd(rest, all(1.0 / 6), all(0.5));
  const series = mulAdd(f32x4.mul(rest, rest), higher, f32x4.add(rest, all(1)));
  return i32x4.add(series, i32x4.shl(rounded, 23));
}

/** @inline */
export function sumOfLanes(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** @inline In every lane. Positive floats order as their bits do. */
export function greatestLane(lanes: v128): v128 {
  const pairs = i32x4.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.max_s(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2));
}
