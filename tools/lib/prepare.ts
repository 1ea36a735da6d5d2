import {
	TEST_PACKAGES,
	installComposerPackages,
	installSystemPackages,
	installWordPress,
} from './install';
import { build, writeZip } from './package';

/** Installs and builds all that tests and benchmarks need, and gives the named tasks, or all if none is named. */
export function prepare< Task >(
	tasks: Record< string, Task >,
	names: string[]
): [ string, Task ][] {
	const unknown = names.find( ( name ) => ! Object.hasOwn( tasks, name ) );
	if ( unknown ) {
		throw new Error(
			`There is no "${ unknown }". Choose from: ${ Object.keys( tasks ).join( ', ' ) }.`
		);
	}
	installSystemPackages( TEST_PACKAGES );
	installComposerPackages();
	installWordPress();
	build();
	writeZip();
	return Object.entries( tasks ).filter(
		( [ name ] ) => ! names.length || names.includes( name )
	);
}
