import { writeFileSync } from 'node:fs';
import { build } from './lib/package';
import { POT, makePot } from './lib/pot';
import { main } from './lib/shell';

main( async () => {
	build();
	writeFileSync( POT, await makePot() );
	console.log( `Wrote ${ POT }` );
} );
