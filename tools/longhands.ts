import { writeFileSync } from 'node:fs';
import { LONGHANDS, makeLonghands } from './lib/longhands';

writeFileSync( LONGHANDS, makeLonghands() );
