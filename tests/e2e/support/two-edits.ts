/**
 * Makes a small stylesheet and two edits of it. They are crowded on a few selectors and properties, so that they often meet.
 */
export const ELEMENTS =
	'<h1></h1><h2></h2><p class="a"></p><p class="b"></p><p class="c"></p><p class="d"></p>';

export const LONGHANDS = [
	'row-gap',
	'column-gap',
	'margin-top',
	'margin-left',
	'line-height',
	'font-size',
	'border-top-left-radius',
	'top',
	'order',
];

const SELECTORS = [ 'h1', 'h2', '.a', '.b', '.c', '.d' ];
const CONDITIONS = [
	'@media (max-width: 500px)',
	'@media (max-width: 900px)',
	'@media (min-width: 600px)',
];
const DECLARATIONS = [
	'gap: #px',
	'row-gap: #px',
	'column-gap: #px',
	'margin: #px',
	'margin-top: #px',
	'margin-inline: #px',
	'font: #px/#px serif',
	'line-height: #px',
	'border-radius: #px',
	'border-top-left-radius: #px',
	'top: #px',
	'top: calc(#px + var(--size))',
	'order: #',
	'order: # !important',
];

function print( { items, variable } ) {
	const lines = items.map(
		( { comment, selectors, declarations, condition } ) => {
			if ( comment ) {
				return comment.length > 1
					? `/*\n * ${ comment.join( '\n * ' ) }\n */`
					: `/* ${ comment } */`;
			}
			const rule = `${ selectors.join( ', ' ) } { ${ declarations.join( '; ' ) } }`;
			return condition ? `${ condition } { ${ rule } }` : rule;
		}
	);
	return `:root { --size: 1000px }\n${ lines.join( '\n' ) }\n`.replaceAll(
		'--size',
		variable
	);
}

export function makeCase( { below, pick } ) {
	// No number comes twice, or is one that a browser has as a default.
	let count = 100;
	const insert = ( list, item ) =>
		list.splice( below( list.length + 1 ), 0, item );
	const take = ( list ) => list.splice( below( list.length ), 1 )[ 0 ];
	const declaration = () => pick( DECLARATIONS ).replaceAll( '#', count++ );
	const rule = () => ( {
		selectors: [
			...new Set( [
				pick( SELECTORS ),
				...( below( 4 ) ? [] : [ pick( SELECTORS ) ] ),
			] ),
		],
		declarations: Array.from( { length: 1 + below( 2 ) }, declaration ),
		condition: below( 4 ) ? '' : pick( CONDITIONS ),
	} );
	const hint = () => `@hint h${ count++ }`;
	const group = () => [ `@group G${ count++ }`, '@choose one', hint() ];
	const common = rule();

	// Each gets the text, one of its rules and one of its comments.
	const edits = [
		( _, one ) =>
			( one.declarations[ 0 ] = one.declarations[ 0 ].replace(
				/\d+/,
				count++
			) ),
		( _, one ) => insert( one.declarations, declaration() ),
		( _, one ) => one.declarations.length > 1 && take( one.declarations ),
		( _, one ) =>
			( one.selectors = [
				...new Set( [ ...one.selectors, pick( SELECTORS ) ] ),
			] ),
		( _, one ) => ( one.selectors = [ pick( SELECTORS ) ] ),
		( _, one ) => ( one.condition = pick( [ '', ...CONDITIONS ] ) ),
		( { items } ) => insert( items, rule() ),
		( { items } ) => items.push( rule() ),
		( { items } ) => take( items ),
		( { items } ) => insert( items, take( items ) ),
		( { items }, one ) =>
			items.splice(
				items.indexOf( one ),
				1,
				...one.selectors.map( ( each ) => ( {
					...structuredClone( one ),
					selectors: [ each ],
				} ) )
			),
		( { items } ) => insert( items, structuredClone( common ) ),
		( { items } ) =>
			items.splice( below( items.length ), 0, structuredClone( common ), {
				selectors: common.selectors,
				condition: pick( CONDITIONS ),
				declarations: [
					common.declarations[ 0 ].replace( /\d+/, count++ ),
				],
			} ),
		( text ) => ( text.variable = `--new-${ count++ }` ),
		( { items } ) => insert( items, { comment: [ hint() ] } ),
		( { items } ) => insert( items, { comment: group() } ),
		( _, __, comment ) => comment?.push( hint() ),
		( _, __, comment ) => comment?.push( ...group() ),
	];
	const base = {
		variable: '--size',
		items: [
			{ comment: [ hint(), hint() ] },
			...Array.from( { length: 7 }, rule ),
		],
	};
	if ( below( 2 ) ) {
		insert( base.items, { comment: group() } );
	}
	function edited() {
		const text = structuredClone( base );
		for ( let left = 1 + below( 3 ); left; left-- ) {
			pick( edits )(
				text,
				pick( text.items.filter( ( item ) => item.selectors ) ),
				pick( text.items.filter( ( item ) => item.comment ) )?.comment
			);
		}
		return text;
	}
	return [ base, edited(), edited() ].map( print );
}
