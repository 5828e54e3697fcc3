import { expose } from 'comlink';
import { analyzeLayup, type Analysis } from '../engine/methods/registry';
import type { Design } from '../model/design';
import { resolveLayup } from '../model/layup';

const api = { analyze: (design: Design): Analysis => analyzeLayup(resolveLayup(design)) };

export type StandardsApi = typeof api;

expose(api);
