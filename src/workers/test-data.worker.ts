import { expose } from 'comlink';
import { testDataApi } from './test-data-api';

expose(testDataApi);
