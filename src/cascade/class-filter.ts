const neededClasses = new Map< string, string[][] >();

/** For each selector of a list, classes without which it cannot match. Far cheaper than parsing it. */
function classesNeededBy( list: string ): string[][] {
	let needed = neededClasses.get( list );
	if ( ! needed ) {
		let bare = /[\\"']/.test( list.replace( /\[[^[\]\\]*\]/g, '' ) )
			? ''
			: list;
		for ( let before = ''; before !== bare; ) {
			before = bare;
			bare = bare.replace( /\[[^[\]]*\]|\([^()[]*\)/g, ' ' );
		}
		needed = bare
			.split( ',' )
			.map(
				( member ) =>
					member.match( /(?<=\.)[\w\u0080-\uffff-]+/g ) ?? []
			);
		neededClasses.set( list, needed );
	}
	return needed;
}

/** Gives a test that is false for selectors that need a class which a page lacks. That spares most rules of a framework a closer look. */
export function classFilterFor( doc: Document ): ( list: string ) => boolean {
	const present = new Set< string >();
	for ( const { classList } of doc.querySelectorAll( '[class]' ) ) {
		classList.forEach( ( name ) => present.add( name ) );
	}
	return ( list ) =>
		classesNeededBy( list ).some( ( names ) =>
			names.every( ( name ) => present.has( name ) )
		);
}
