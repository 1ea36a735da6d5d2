import { ZIP, build, writeZip } from './lib/package';
import { main } from './lib/shell';

main( () => {
	build();
	writeZip();
	console.log( `Wrote ${ ZIP }` );
} );
