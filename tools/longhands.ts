import { writeFileSync } from 'node:fs';
import { longhandFiles } from './lib/longhands';

longhandFiles().forEach( ( file ) => writeFileSync( ...file ) );
