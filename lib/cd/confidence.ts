/**
 * How far to trust a method that was found by search.
 * - explained: it gives every figure to the cent, and a wrong figure would hardly have been hit by chance.
 * - possible: it fits, but so might a wrong figure; or it nearly fits.
 * - unexplained: nothing fits.
 */
export const GRADES = ["explained", "possible", "unexplained"] as const;
export type Confidence = (typeof GRADES)[number];
