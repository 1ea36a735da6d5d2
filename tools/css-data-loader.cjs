/**
 * Leaves out of css-tree's grammar what the patches replace whole, so that the checker's script has it only once.
 * Properties with a vendor's prefix go too, since they are never checked.
 */
const patches = require( '@csstools/css-syntax-patches-for-csstree/dist/index.json' );

module.exports = ( source ) => {
	const data = JSON.parse( source.replace( /^export default |;\s*$/g, '' ) );
	for ( const table of [ 'properties', 'types' ] ) {
		for ( const [ name, syntax ] of Object.entries(
			patches.next[ table ]
		) ) {
			// One that starts with a bar adds to the old.
			if ( ! /^\s*\|/.test( syntax ) ) {
				delete data[ table ][ name ];
			}
		}
	}
	for ( const name of Object.keys( data.properties ) ) {
		if ( /^-[a-z]/.test( name ) ) {
			delete data.properties[ name ];
		}
	}
	return `export default ${ JSON.stringify( data ) };`;
};
