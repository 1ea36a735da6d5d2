import { rmSync } from 'node:fs';

for ( const folder of [ 'bin', 'css', 'dist', 'js' ] ) {
	rmSync( new URL( `../${ folder }`, import.meta.url ), {
		recursive: true,
		force: true,
	} );
}
