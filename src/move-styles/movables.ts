/**
 * What a block's settings are as CSS.
 */
import { __ } from '@wordpress/i18n';
import { getCSSRules, getCSSValueFromRawStyle } from '@wordpress/style-engine';
import { longhandsOf } from '../cascade/longhands';
import { readSheet } from '../css/sheet';
import {
	blockSettings,
	placesOf,
	valueAt,
	type Attributes,
	type Path,
	type Setting,
} from '../wordpress/block-settings';
import { sprintf } from '../wordpress/sprintf';

export type Declaration = [ property: string, value: string ];

/** Some declarations, and when they apply. */
export interface Piece {
	/** `@mobile`, `@tablet` or ''. */
	device: string;
	/** Such as `:hover`, or ''. */
	state: string;
	declarations: Declaration[];
}

/** One setting in all its states and breakpoints, which override each other and so must move together. */
export interface Movable {
	label: string;
	places: Path[];
	/** The way to it in `style`, such as `color.text`. The block's selectors go by it. */
	path: Path;
	/** The longhands that it sets. */
	sets: RegExp;
	/** The classes that core gives an element for it. */
	trace?: RegExp;
	/** The variable that stands for it, if a preset's class applies it today. */
	preset?: string;
	/** Selects the elements inside the block that it styles, such as links. */
	element?: string;
	pieces: Piece[];
	/** The block's own CSS. */
	css?: string;
}

const ELEMENTS: Record< string, string > = {
	link: 'a:where(:not(.wp-element-button))',
	button: ':is(.wp-element-button, .wp-block-button__link)',
	heading: ':is(h1, h2, h3, h4, h5, h6)',
};

const PRESETS: Record< string, string > = {
	textColor: 'color',
	backgroundColor: 'color',
	borderColor: 'color',
	gradient: 'gradient',
	fontSize: 'font-size',
	fontFamily: 'font-family',
};

const TRACES: Record< string, RegExp > = {
	'color.text': /^has-(?!link-|(?:.+-)?(?:background|border)-color).+-color$/,
	'color.background': /^has-(?:background|.+-background-color)$/,
	'color.gradient': /^has-(?:background|.+-gradient-background)$/,
	'background.backgroundImage': /^has-background$/,
	'typography.fontSize': /^has-.+-font-size$/,
	'typography.fontFamily': /^has-.+-font-family$/,
	'typography.textAlign': /^has-text-align-/,
	'border.color': /^has-(?:.+-)?border-color$/,
	'dimensions.aspectRatio': /^has-aspect-ratio$/,
	'dimensions.width': /^(?:has-custom-width$|wp-block-button__width)/,
};

/** The longhands that the browser makes of some declarations. */
export const longhandsOfAll = ( declarations: Declaration[] ): string[] =>
	declarations
		.flatMap( ( each ) => longhandsOf( each.join( ':' ) ) )
		.map( ( { name } ) => name );

/** A Separator has no text colour of its own, and gets its background colour as that too. */
function traceOf( { paths }: Setting, block: Attributes ): RegExp | undefined {
	const name = paths[ 0 ]!.join( '.' );
	const hasTextColour =
		block.textColor || valueAt( block.style, [ 'color', 'text' ] );
	return name === 'color.background' && ! hasTextColour
		? new RegExp(
				`${ TRACES[ name ]!.source }|${ TRACES[ 'color.text' ]!.source }`
			)
		: TRACES[ name ];
}

const keysOf = ( value: unknown, sign: string ): string[] =>
	Object.keys( value ?? {} ).filter( ( key ) => key.startsWith( sign ) );

const nest = ( [ key, ...rest ]: Path, value: unknown ): unknown =>
	key === undefined ? value : { [ key ]: nest( rest, value ) };

const kebab = ( name: string ): string =>
	name.replace( /[A-Z]/g, ( capital ) => `-${ capital.toLowerCase() }` );

/** The style engine leaves these to the block's classes and layout. */
function byOwnRule(
	[ , key ]: Path,
	value: unknown
): Declaration[] | undefined {
	if ( key === 'textAlign' ) {
		return [ [ 'text-align', String( value ) ] ];
	}
	if ( key === 'blockGap' ) {
		const { top, left } =
			typeof value === 'object'
				? ( value as Attributes )
				: { top: value, left: value };
		const gaps = [
			[ 'row-gap', top ],
			[ 'column-gap', left ],
		].filter( ( [ , gap ] ) => ( gap ?? '' ) !== '' );
		return gaps.map( ( [ name, gap ] ) => [
			String( name ),
			String( getCSSValueFromRawStyle( gap ) ),
		] );
	}
}

/** A preset as `style` would name it, if the place is a preset's attribute. */
function presetAt(
	block: Attributes,
	[ attribute = '' ]: Path
): string | undefined {
	const kind = PRESETS[ attribute ];
	return kind && `var:preset|${ kind }|${ block[ attribute ] }`;
}

function declarationsOf(
	setting: Setting,
	block: Attributes,
	under: Path,
	places: Path[]
): Declaration[] {
	const declarations = places
		.toReversed()
		.flatMap( ( place ): Declaration[] => {
			const isAttribute = place.length === 1;
			const path = isAttribute
				? setting.paths[ 0 ]!
				: place.slice( 1 + under.length );
			const value = presetAt( block, place ) ?? valueAt( block, place );
			const rules = (): Declaration[] =>
				getCSSRules( nest( path, value ) as object ).map( ( rule ) => [
					kebab( rule.key ),
					String( rule.value ),
				] );
			return byOwnRule( path, value ) ?? rules();
		} );
	// A shorthand goes before the longhands that refine it. A preset, which comes last, wins as it does on the block.
	const isSide = ( [ name ]: Declaration ): number =>
		Number( /-(?:top|right|bottom|left)\b/.test( name ) );
	return [ ...new Map( declarations ) ].sort(
		( a, b ) => isSide( a ) - isSide( b )
	);
}

function labelOf( { label }: Setting, element?: string ): string {
	const names: Record< string, string > = {
		link: __( 'Links', 'kntnt-global-styles' ),
		button: __( 'Buttons', 'kntnt-global-styles' ),
		heading: __( 'Headings', 'kntnt-global-styles' ),
	};
	return element
		? sprintf(
				/* translators: 1: a kind of element, such as "Links", 2: a setting, such as "Text color". */
				__( '%1$s: %2$s', 'kntnt-global-styles' ),
				names[ element ] ?? element.toUpperCase(),
				label
			)
		: label;
}

/** `isSetting` tells whether core keeps a setting in a place of this block's attributes. */
export function movablesOf(
	block: Attributes,
	isSetting: ( place: Path ) => boolean = () => true
): Movable[] {
	const devices = [ '', ...keysOf( block.style, '@' ) ];
	const at = ( path: Path ): unknown =>
		valueAt( block.style, path.filter( Boolean ) );
	const elements = new Set(
		devices.flatMap( ( device ) =>
			keysOf( at( [ device, 'elements' ] ), '' )
		)
	);

	function movableOf( setting: Setting, element?: string ): Movable {
		const cases = devices.flatMap( ( device ) => {
			const base = [
				device,
				...( element ? [ 'elements', element ] : [] ),
			];
			return [ '', ...keysOf( at( base ), ':' ) ].map( ( state ) => {
				const under = [ ...base, state ].filter( Boolean );
				const places = placesOf( setting, block, under ).filter(
					isSetting
				);
				return { device, state, under, places };
			} );
		} );
		const all = cases.flatMap( ( { places } ) => places );
		const preset = presetAt( block, all[ 0 ] ?? [] );
		return {
			label: labelOf( setting, element ),
			places: all,
			path: setting.paths[ 0 ]!,
			sets: setting.sets,
			trace: traceOf( setting, block ),
			preset: preset && getCSSValueFromRawStyle( preset ),
			element: element && ( ELEMENTS[ element ] ?? element ),
			pieces: cases
				.map( ( { device, state, under, places } ) => ( {
					device,
					state,
					declarations: declarationsOf(
						setting,
						block,
						under,
						places
					),
				} ) )
				.filter( ( { declarations } ) => declarations.length ),
		};
	}

	const css = String( at( [ 'css' ] ) ?? '' ).trim();
	const own = {
		label: __( 'Additional CSS', 'kntnt-global-styles' ),
		places: [ [ 'style', 'css' ] ],
		path: [ 'css' ],
		sets: /./,
		pieces: [],
		css,
	};
	return [
		...[ undefined, ...elements ]
			.flatMap( ( element ) =>
				blockSettings().map( ( setting ) =>
					movableOf( setting, element )
				)
			)
			.filter( ( { places } ) => places.length ),
		...( css && isSetting( own.places[ 0 ]! ) ? [ own ] : [] ),
	];
}

/** How many statements a text makes inside a rule, or null if it reaches out of the rule. */
function statementsInRule( body: string ): number | null {
	const { statements } = readSheet( `a{${ body }\n}b{}` );
	const outer = statements.filter( ( { parent } ) => ! parent );
	const isInside =
		outer.length === 2 &&
		outer[ 0 ]!.to === body.length + 4 &&
		statements.every( ( { isBroken } ) => ! isBroken );
	return isInside
		? statements.filter( ( { kind } ) => kind !== 'comment' ).length -
				outer.length
		: null;
}

/** Any author can write a block's attributes, and they must not become rules for the whole site. */
export function staysInItsRule( {
	css = '',
	element = 'h1',
	pieces,
}: Movable ): boolean {
	const isKnownElement =
		/^h[1-6]$/.test( element ) ||
		Object.values( ELEMENTS ).includes( element );
	return (
		isKnownElement &&
		statementsInRule( css ) !== null &&
		pieces.every(
			( { state, declarations } ) =>
				/^(?::[a-z-]+)?$/.test( state ) &&
				declarations.every(
					( [ name, value ] ) =>
						statementsInRule( `${ name }:${ value }` ) === 1 &&
						! value.includes( '{' )
				)
		)
	);
}
