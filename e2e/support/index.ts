export { expect } from '@playwright/test';
export * from './steps';
export { test } from './test';
