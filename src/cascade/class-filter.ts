import { needsOfList, type Needs } from '../css/selector-words';

/** The selectors of a list that need no class which a page lacks. That spares most rules of a framework a closer look. */
export function classFilterFor( doc: Document ): ( list: string ) => Needs[] {
	const present = new Set< string >();
	for ( const { classList } of doc.querySelectorAll( '[class]' ) ) {
		classList.forEach( ( name ) => present.add( name ) );
	}
	return ( list ) =>
		needsOfList( list ).filter( ( { classes } ) =>
			classes.every( ( name ) => present.has( name ) )
		);
}
