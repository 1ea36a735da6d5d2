/**
 * Judges each step of a sequence by what the texts say. It reads them with PostCSS, and so shares no code with the plugin.
 * Every value is written once only, so a fact such as `c3 order: 41` has one author.
 */
import assert from 'node:assert/strict';
import postcss from 'postcss';

/** A renamed class is its first name with a suffix. */
export const firstNameOf = ( name: string ) => name.replace( /-r\d+$/, '' );

export function factsOf( css: string ): Set< string > {
	const facts = new Set< string >();
	const root = postcss.parse( css );
	root.walkRules( ( rule ) => {
		assert.match( rule.selector, /^\.c\d+(-r\d+)?$/ );
		assert.equal( rule.parent, root );
		const name = firstNameOf( rule.selector.slice( 1 ) );
		facts.add( `${ name } rule` );
		rule.walkDecls(
			( { prop, value } ) =>
				void facts.add( `${ name } ${ prop }: ${ value }` )
		);
	} );
	for ( const [ , name, description ] of css.matchAll(
		/@hint (\S+)(?: \| (\w+))?/g
	) ) {
		facts.add( `${ firstNameOf( name ) } hint ${ description }` );
	}
	return facts;
}

const without = ( all: Set< string >, some: Set< string > ) =>
	[ ...all ].filter( ( fact ) => ! some.has( fact ) );

/** A text, or some of its facts. */
type Said = string | Set< string >;

export class Judge {
	/** Whether each fact that others have added or removed should be there. */
	private readonly othersWill = new Map< string, boolean >();
	/** All that they have ever done. A page may hear of it late. */
	private readonly othersDeeds = new Set< string >();
	/** What the user last chose for each fact. Undo and Cancel may turn these either way. */
	private readonly usersWill = new Map< string, boolean >();

	/** Notes a change that someone has made on purpose. */
	note( who: 'user' | 'others', before: Said, after: Said ) {
		for ( const [ fact, isThere ] of changesOf( before, after ) ) {
			if ( who === 'user' ) {
				this.usersWill.set( fact, isThere );
			} else {
				this.othersWill.set( fact, isThere );
				this.othersDeeds.add( `${ fact } ${ isThere }` );
			}
			// What the user does knowingly outranks the others, and a change that both make is the user's to undo.
			if ( this.usersWill.get( fact ) === isThere ) {
				this.othersWill.delete( fact );
			}
		}
	}

	/** A step that names some classes changes nothing else. */
	expectOnly( names: string[], before: Said, after: Said ) {
		const allowed = names.map( firstNameOf );
		const strays = changesOf( before, after ).filter(
			( [ fact ] ) => ! allowed.includes( fact.split( ' ' )[ 0 ] )
		);
		assert.deepEqual( strays, [], 'changed without being named' );
	}

	/** A step that names nothing may only bring in what others did, and with `mayUndo` turn the user's own changes. */
	expectIndirect( before: Said, after: Said, mayUndo = false ) {
		const strays = changesOf( before, after ).filter(
			( [ fact, isThere ] ) =>
				! this.othersDeeds.has( `${ fact } ${ isThere }` ) &&
				! ( mayUndo && this.usersWill.has( fact ) )
		);
		assert.deepEqual( strays, [], 'changed by nobody' );
	}

	/** The stored text has all that others added, and nothing that they removed. */
	expectOthersKept( stored: string ) {
		const facts = factsOf( stored );
		const harmed = [ ...this.othersWill ].filter(
			( [ fact, isThere ] ) => facts.has( fact ) !== isThere
		);
		assert.deepEqual( harmed, [], 'others’ work is undone' );
	}
}

function changesOf( before: Said, after: Said ): [ string, boolean ][] {
	const [ old, now ] = [ before, after ].map( ( each ) =>
		typeof each === 'string' ? factsOf( each ) : each
	);
	return [
		...without( old, now ).map( ( fact ) => [ fact, false ] ),
		...without( now, old ).map( ( fact ) => [ fact, true ] ),
	];
}
