import { expose } from 'comlink';
import { buildGrade } from '../engine/methods/d3737/builder/build-grade';

const api = { buildGrade };

export type GradeBuilderApi = typeof api;

expose(api);
