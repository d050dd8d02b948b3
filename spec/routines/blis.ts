/** The routines of @aocl/blis. */
import type { Routine } from '../model';
import { extensions } from './blis-extensions';
import { level1 } from './blis-level1';
import { level2 } from './blis-level2';
import { level3 } from './blis-level3';

export const blisFamilies: Readonly<Record<string, readonly Routine[]>> = {
  level1,
  level2,
  level3,
  extensions,
};

export const blisRoutines: readonly Routine[] = Object.values(blisFamilies).flat();
