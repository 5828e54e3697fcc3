export { expect } from '@playwright/test';
export * from './accessible';
export * from './controls';
export * from './design-view';
export * from './documents';
export * from './steps';
export { coldTest, test } from './test';
