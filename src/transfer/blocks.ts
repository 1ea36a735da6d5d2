/**
 * The names in blocks that are copied, and the renaming of them in blocks that are pasted.
 */
import { splitClasses } from '../wordpress/class-list';
import { selectCore, type Block } from '../wordpress/stores';
import { updateBlocks } from '../wordpress/update-blocks';
import type { CssName } from '../css/needs';
import { isGenerated } from '../wordpress/core-classes';
import { select } from '@wordpress/data';
import { SLUG } from '../css/design-tokens';
import { store } from '../store';

const REFERENCES = [ 'core/block', 'core/template-part', 'core/navigation' ];

const flattened = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) => [ block, ...flattened( block.innerBlocks ) ] );

const pageOf = ( markup: string ): Document =>
	new window.DOMParser().parseFromString( markup, 'text/html' );

/** The classes and anchors of some blocks and of their text, and the variables that they read, also as tokens. Rules for WordPress's own classes would restyle a whole site. */
export function namesIn( blocks: Block[], markup: string ): CssName[] {
	const all = flattened( blocks ).map( ( { attributes } ) => attributes );
	const elements = [
		...pageOf( markup ).querySelectorAll( '[class], [id]' ),
	];
	const classes = [
		...all.flatMap( ( { className } ) => splitClasses( className ) ),
		...elements
			.flatMap( ( { classList } ) => [ ...classList ] )
			.filter( ( name ) => ! isGenerated( name ) ),
	];
	const ids = [
		...all.map( ( { anchor } ) => anchor ),
		...elements.map( ( each ) => each.getAttribute( 'id' ) ),
	].filter( Boolean );
	const slugs = new Set( markup.match( SLUG ) );
	const tokens = select( store )
		.getTokens()
		.filter( ( { slug } ) => slugs.has( slug ) );
	const variables =
		markup
			.replaceAll( '\\u002d', '-' )
			.match( /(?<=var\(\s*)--(?!wp-)[^\s,)]+/g ) ?? [];
	return [
		...new Set( [
			...classes.map( ( name ) => `.${ name }` ),
			...ids.map( ( id ) => `#${ id }` ),
			...variables,
			...tokens.map( ( { variable } ) => variable ),
		] ),
	];
}

/** Tells whether a selector selects something in some blocks, or the page around them. */
export function selectingIn( markup: string ): ( selector: string ) => boolean {
	const page = pageOf( markup );
	return ( selector ) => {
		try {
			return !! page.querySelector( selector );
		} catch {
			return false;
		}
	};
}

/** Whether one of some blocks has its content elsewhere on the site, as a synced pattern has. */
export const hasReference = ( blocks: Block[] ): boolean =>
	flattened( blocks ).some(
		( { name, attributes } ) =>
			REFERENCES.includes( name ) && ( attributes.ref || attributes.slug )
	);

/** Gives blocks the new names of classes, anchors, variables and tokens, in one undo step. */
export function renameIn(
	clientIds: string[],
	names: Map< CssName, string >,
	slugs: Map< string, string >
): void {
	const inList = ( list: string ): string =>
		list.replace( /\S+/g, ( name ) => names.get( `.${ name }` ) ?? name );
	const inId = ( id: string ): string => names.get( `#${ id }` ) ?? id;
	const inText = ( text: string ): string =>
		text
			.replace(
				/(<[a-z][^<>]*?\sclass=")([^"]*)/gi,
				( _, start, list ) => start + inList( list )
			)
			.replace(
				/(<[a-z][^<>]*?\s(?:id="|href="#))([^"]*)/gi,
				( _, start, id ) => start + inId( id )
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
			const rename = { className: inList, anchor: inId }[ key ] ?? inText;
			const text = rename( `${ value }` ).replace(
				SLUG,
				( slug ) => slugs.get( slug ) ?? slug
			);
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
