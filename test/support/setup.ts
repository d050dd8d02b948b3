import { configure } from '@aocl/core';
import fc from 'fast-check';
import { afterEach } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.AOCL_TEST_SEED ?? 20261220) });

afterEach(() => {
  configure({
    threads: null,
    profile: null,
    instance: null,
    target: null,
    blockSizes: null,
    panelWidth: null,
    strassenFrom: null,
  });
});
