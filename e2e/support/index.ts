export { expect } from '@playwright/test';
export * from './documents';
export * from './steps';
export { test } from './test';
