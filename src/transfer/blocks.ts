/**
 * The classes of blocks that are copied, and the renaming of them in blocks that are pasted.
 */
import { splitClasses } from '../wordpress/class-list';
import { selectCore, type Block } from '../wordpress/stores';
import { updateBlocks } from '../wordpress/update-blocks';
import type { CssName } from '../css/needs';
import { isGenerated } from '../wordpress/core-classes';

const chosenClassesOf = ( { attributes, innerBlocks }: Block ): string[] => [
	...splitClasses( attributes.className ),
	...innerBlocks.flatMap( chosenClassesOf ),
];

/** The classes that were given to some blocks, and those in their text. Rules for WordPress's own would restyle a whole site. */
export function classesIn( blocks: Block[], markup: string ): string[] {
	const page = new window.DOMParser().parseFromString( markup, 'text/html' );
	const inMarkup = [ ...page.querySelectorAll( '[class]' ) ]
		.flatMap( ( { classList } ) => [ ...classList ] )
		.filter( ( name ) => ! isGenerated( name ) );
	return [ ...blocks.flatMap( chosenClassesOf ), ...inMarkup ];
}

/** Gives blocks the new names of classes and variables, in one undo step. */
export function renameIn(
	clientIds: string[],
	names: Map< CssName, string >
): void {
	const inList = ( list: string ): string =>
		list.replace( /\S+/g, ( name ) => names.get( `.${ name }` ) ?? name );
	const inText = ( text: string ): string =>
		text
			.replace(
				/(<[a-z][^<>]*?\sclass=")([^"]*)/gi,
				( _, start, list ) => start + inList( list )
			)
			.replace(
				/(?<=var\(\s*)--[^\s,)]+/g,
				( name ) => names.get( name ) ?? name
			);

	/** Gives the same object where nothing changes. */
	function inValue( value: unknown, key: string ): unknown {
		const isRichText =
			typeof ( value as { toHTMLString?: unknown } | null )
				?.toHTMLString === 'function';
		if ( typeof value === 'string' || isRichText ) {
			const text =
				key === 'className'
					? inList( `${ value }` )
					: inText( `${ value }` );
			return text === `${ value }` ? value : text;
		}
		const entries =
			value && typeof value === 'object' ? Object.entries( value ) : [];
		const changed = entries.map( ( [ name, each ] ) => [
			name,
			inValue( each, name ),
		] );
		if (
			changed.every(
				( [ , each ], index ) => each === entries[ index ]![ 1 ]
			)
		) {
			return value;
		}
		return Array.isArray( value )
			? changed.map( ( [ , each ] ) => each )
			: Object.fromEntries( changed );
	}

	const changes = clientIds.flatMap( ( id ) => {
		const attributes =
			selectCore( 'core/block-editor' )?.getBlockAttributes( id );
		const changed = inValue( attributes, '' );
		return changed === attributes ? [] : [ [ id, changed ] ];
	} );
	if ( changes.length ) {
		updateBlocks( Object.fromEntries( changes ) );
	}
}
