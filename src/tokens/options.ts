/** What the tokens, and the limit to presets, make of the settings that the blocks' pickers read. */

import type { DesignToken } from '../store/types';
import type { Changer, Settings } from '../wordpress/presets';

interface Preset {
	slug: string;
}

const NONE: Preset[] = [];

/** Each kind's setting, and what its presets call their value. */
const SETTINGS: Record< string, [ path: string, key: string ] > = {
	color: [ 'color.palette', 'color' ],
	gradient: [ 'color.gradients', 'gradient' ],
	spacing: [ 'spacing.spacingSizes', 'size' ],
	'font-size': [ 'typography.fontSizes', 'size' ],
	'font-family': [ 'typography.fontFamilies', 'fontFamily' ],
	shadow: [ 'shadow.presets', 'shadow' ],
};

const CUSTOM_VALUES = [
	'color.custom',
	'color.customGradient',
	'color.customDuotone',
	'typography.customFontSize',
	'spacing.customSpacingSize',
];

/** Where these have no presets, core shows a field for any length. */
const SPACING = [ 'spacing.padding', 'spacing.margin', 'spacing.blockGap' ];

/**
 * The variable makes a value unique, as pickers need it, and lets it follow a section. Outside the canvas the fallback gives the swatch.
 * A spacing is known by its slug, and its value only fills the field for a custom size.
 */
const presetOf = ( { kind, label, slug, value }: DesignToken ): Preset =>
	( {
		name: label,
		slug,
		[ SETTINGS[ kind ]![ 1 ] ]:
			kind === 'spacing'
				? value
				: `var(--wp--preset--${ kind }--${ slug }, ${ value })`,
	} ) as Preset;

/** Gives the same answer for the same objects. */
function remembering< Inputs extends object[] >(
	make: ( ...inputs: Inputs ) => unknown
): ( ...inputs: Inputs ) => unknown {
	interface Known {
		next: WeakMap< object, Known >;
		answer?: unknown;
	}
	const root: Known = { next: new WeakMap() };

	return ( ...inputs ) => {
		let known = root;
		for ( const input of inputs ) {
			known =
				known.next.get( input ) ??
				known.next.set( input, { next: new WeakMap() } ).get( input )!;
		}

		return ( known.answer ??= make( ...inputs ) );
	};
}

const listAt = ( read: Settings, path: string ): Preset[] => {
	const list = read( path );
	return Array.isArray( list ) && list.length ? list : NONE;
};

const spacingSizes = ( read: Settings ): Preset[][] => [
	listAt( read, 'spacing.spacingSizes.custom' ),
	listAt( read, 'spacing.spacingSizes.theme' ),
	read( 'spacing.defaultSpacingSizes' ) === false
		? NONE
		: listAt( read, 'spacing.spacingSizes.default' ),
];

/** Core sorts the sizes of all origins as long as each slug is a number, which ours are not. So they are given as one list, in that order. */
function forSpacing( presets: Preset[] ): [ string, Changer ][] {
	const { compare } = new Intl.Collator( 'und', { numeric: true } );
	const joined = remembering( ( ...lists: Preset[][] ) => {
		const sizes = lists.flat();
		const isNumbered = sizes.every( ( { slug } ) => /^\d/.test( slug ) );

		return [
			...( isNumbered
				? sizes.sort( ( a, b ) => compare( a.slug, b.slug ) )
				: sizes ),
			...presets,
		];
	} );

	return [
		[ 'spacing.spacingSizes.custom', () => NONE ],
		[
			'spacing.spacingSizes.theme',
			( read ) => joined( ...spacingSizes( read ) ),
		],
		[ 'spacing.spacingSizes.default', () => NONE ],
	];
}

/** A few font sizes are labelled S to XXL by their place, so ours must come after WordPress's own too. */
const originFor = ( kind: string, read: Settings ): string =>
	kind === 'font-size' && read( 'typography.defaultFontSizes' )
		? 'default'
		: 'theme';

/** The presets come after the theme's, however a control asks for those. */
function forKind( kind: string, presets: Preset[] ): [ string, Changer ][] {
	const [ path ] = SETTINGS[ kind ]!;
	const inList = remembering( ( list: Preset[] ) => [ ...list, ...presets ] );
	const inOrigins = remembering( ( origins: { theme?: Preset[] } ) => ( {
		...origins,
		theme: inList( origins.theme ?? NONE ),
	} ) );
	const inShadow = remembering( ( shadow: { presets?: object } ) => ( {
		...shadow,
		presets: inOrigins( shadow.presets ?? NONE ),
	} ) );
	const isByOrigin = kind === 'font-family' || kind === 'shadow';

	return [
		[
			path,
			( read ) =>
				isByOrigin
					? inOrigins( read( path ) ?? NONE )
					: inList( listAt( read, path ) ),
		],
		...[ 'theme', 'default' ].map( ( origin ): [ string, Changer ] => [
			`${ path }.${ origin }`,
			( read ) =>
				origin === originFor( kind, read )
					? inList( listAt( read, `${ path }.${ origin }` ) )
					: undefined,
		] ),
		...( kind === 'spacing' ? forSpacing( presets ) : [] ),
		...( kind === 'shadow'
			? [
					[ kind, ( read ) => inShadow( read( kind ) ?? NONE ) ] as [
						string,
						Changer,
					],
				]
			: [] ),
	];
}

export function changersFor(
	tokens: DesignToken[],
	isPresetsOnly: boolean
): Map< string, Changer > {
	const kinds = new Set( tokens.map( ( { kind } ) => kind ) );
	const changers = new Map(
		[ ...kinds ].flatMap( ( kind ) =>
			forKind(
				kind,
				tokens.filter( ( each ) => each.kind === kind ).map( presetOf )
			)
		)
	);

	if ( isPresetsOnly ) {
		const offWithoutSizes: Changer = ( read ) =>
			kinds.has( 'spacing' ) ||
			spacingSizes( read ).some( ( { length } ) => length )
				? undefined
				: false;

		CUSTOM_VALUES.forEach( ( path ) => changers.set( path, () => false ) );
		SPACING.forEach( ( path ) => changers.set( path, offWithoutSizes ) );
	}

	return changers;
}
